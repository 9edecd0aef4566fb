package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The constructions in the page, as a student steps through them. */
@EnabledIf(Checks.FULL)
class StepsPaneTest extends InBrowser {
  private static final String STAGE = "[data-part=stage]";

  private static void openSteps(String construction, String more) {
    emulate(1366, 1000, "light");
    open(
        "syntax=classroom&pane=steps&regex="
            + encoded("(a+b)*abb")
            + "&construction="
            + construction
            + more);
  }

  private static long statesInSight() {
    return browser.findElements(By.cssSelector(STAGE + " svg g.node")).stream()
        .filter(node -> !node.getCssValue("visibility").equals("hidden"))
        .count();
  }

  @Test
  void theFirstStepDoesNotShowTheResult() throws IOException {
    openSteps("thompson", "&merged=1");
    await(STAGE, "Step 1 of");
    assertThat(statesInSight()).isEqualTo(2);
    screenshot("steps-first");
    openSteps("thompson", "&merged=1&step=99");
    await(STAGE, "the end of each part is the start of the next");
    assertThat(statesInSight()).isEqualTo(11);
  }

  @Test
  void theStudentChoosesWhatToEliminate() throws IOException {
    openSteps("eliminate", "");
    for (String state : new String[] {"q1", "q0"}) {
      await(STAGE + " .choices", state);
      WebElement choice =
          browser.findElement(By.cssSelector(STAGE + " [aria-label='Remove " + state + "']"));
      choice.click();
      await(STAGE + " .narration", state + " is removed");
    }
    assertThat(value("order")).isEqualTo("q1\nq0");
    assertThat(text(STAGE + " .choices")).contains("q2", "q3").doesNotContain("q0", "q1");
    screenshot("steps-order");
  }

  @Test
  void theTriangleFillsRoundByRound() throws IOException {
    openSteps("pairs", "");
    await(STAGE + " .triangle", "·");
    assertThat(text(STAGE + " .triangle")).contains("ε").doesNotContain("bb", "≡");
    openSteps("pairs", "&step=99");
    await(STAGE + " .triangle", "≡");
    assertThat(text(STAGE + " .triangle")).contains("bb");
    screenshot("steps-pairs");
  }
}
