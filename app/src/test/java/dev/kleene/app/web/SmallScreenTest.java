package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;

/** What matters is in sight and can be read, on a laptop and on a phone. */
@EnabledIf(Checks.FULL)
class SmallScreenTest extends InBrowser {
  @Test
  void onALaptopEachExamplesPictureIsWhollyInSight() throws IOException {
    emulate(1366, 768, "light");
    open("");
    for (String example : new String[] {"Why it hangs", "Multiples of 3", "Your own NFA"}) {
      click(example);
      await("[data-part=picture]", "Save as");
      Rectangle picture = box(":is(.railroad, .picture):not([hidden] *)");
      assertThat(picture.y).as(example).isLessThan(300);
      assertThat(picture.y + picture.height).as(example).isLessThan(768);
      screenshot("laptop-" + example.replace(' ', '-'));
    }
  }

  @Test
  void onAPhoneThePracticumsAnswersAreInSight() throws IOException {
    emulate(390, 1400, "light");
    open("view=practicum");
    await("[data-part=steps]", "Answer");
    Rectangle answers = box("th:last-child");
    Rectangle frame = box("[data-part=steps]");
    assertThat(answers.x + answers.width).isLessThanOrEqualTo(frame.x + frame.width + 1);
    screenshot("phone-practicum");
  }

  @Test
  void anAutomatonThatWouldShrinkTooFarIsATableUntilItsPictureIsAskedFor() throws IOException {
    emulate(1366, 768, "light");
    open("picture=dfa&text=ab&regex=" + encoded("[ab]*a[ab]{4}"));
    await("[data-part=picture] td", "q31");
    await("tr.lit", "q");
    screenshot("laptop-table");
    click("Show the picture anyway");
    await("[data-part=picture] .node", "q31");
  }

  private static Rectangle box(String selector) {
    return browser.findElement(By.cssSelector(SHOWN + selector)).getRect();
  }
}
