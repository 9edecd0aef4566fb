package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.support.ui.Select;

/** Tries when the page shows a railroad diagram, and what it lights in it. */
@EnabledIf(Checks.FULL)
class RailroadPageTest extends InBrowser {
  private static final String PASSWORD = "^(?=.*\\d)(?=.*[a-z])(?!.*\\s)(?=.*[A-Z]).{8,64}$";

  @Test
  void thePictureFollowsTheSyntaxUnlessAnotherWasChosen() {
    open("regex=ab*");
    await(".railroad .literal", "b");
    new Select(field("syntax")).selectByValue("classroom");
    await(".picture", "q1");
    new Select(field("syntax")).selectByValue("python");
    await(".railroad .literal", "b");
    new Select(field("picture")).selectByValue("tree");
    new Select(field("syntax")).selectByValue("textbook");
    await(".picture", "·");
    open("regex=(0%2B1)*&alphabet=01");
    await(".railroad", "group 1");
    await(".warning", "notation of a course");
    click("Read it as classroom");
    await(".picture", "q0");
  }

  @Test
  void anAddressKeepsThePictureOfATabThatIsNotShown() {
    open("regex=ab*&syntax=classroom&picture=railroad");
    await(".railroad .literal", "b");
    browser.findElement(By.id("tab-compare")).click();
    open(browser.getCurrentUrl().split("#", 2)[1]);
    browser.findElement(By.id("tab-explore")).click();
    await(".railroad .literal", "b");
    open("view=compare&explore.syntax=classroom&explore.regex=ab*");
    browser.findElement(By.id("tab-explore")).click();
    await(".picture", "q0");
  }

  @Test
  void aTextLightsItsGroupsOrTheLookaroundAtFault() {
    open("text=b1&regex=" + encoded("(?!😀)(?=.*\\d)(?:(a)|(b))(\\w*)"));
    await("[data-part=walk]", "groups that took part");
    assertThat(text(".railroad .matched text")).isEqualTo("group 2|group 3");
    type("text", "ab");
    await("[data-part=walk]", "rules the text out");
    assertThat(text(".railroad .blamed text")).isEqualTo("followed by");
    assertThat(browser.findElements(By.cssSelector(".matched"))).isEmpty();
    type("text", "a1");
    await(".railroad .matched text", "group 1");
    assertThat(browser.findElements(By.cssSelector(".blamed"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1366, 768, light", "390, 1800, dark"})
  void aPasswordRuleStaysReadableWithItsFaultInSight(int width, int height, String scheme)
      throws IOException {
    emulate(width, height, scheme);
    open("text=hunter22&regex=" + encoded(PASSWORD));
    await(".railroad .blamed", "followed by");
    String heightIfInSight =
        """
        const [frame, fault, box] = [".railroad", ".railroad .blamed", ".railroad .box"].map((s) => document.querySelector(s).getBoundingClientRect());
        return fault.left >= frame.left && fault.right <= frame.right ? Math.round(box.height) : -1;
        """;
    assertThat((Long) browser.executeScript(heightIfInSight)).isGreaterThanOrEqualTo(19);
    assertThat(pageWidth()).isLessThanOrEqualTo(width);
    screenshot("railroad-" + scheme);
  }
}
