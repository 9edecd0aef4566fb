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

/** Tries what the page says of a pattern that can hang. */
@EnabledIf(Checks.FULL)
class BacktrackingPageTest extends InBrowser {
  private static final String LINE = "[data-part=speed]";
  private static final String CARD = "[data-part=backtracking]";

  @ParameterizedTest
  @CsvSource({"1366, 768, light", "390, 1200, dark"})
  void aSlowPatternIsExplainedAndRepairedWithOneClick(int width, int height, String scheme)
      throws IOException {
    emulate(width, height, scheme);
    open("");
    click("Why it hangs");
    await(LINE, "Exponential backtracking");
    await(".railroad .box.competes", "[\\w%+-]");
    assertThat(text(".railroad .box:not(.competes)")).contains("@");
    assertThat(text(CARD + " .rivals mark")).contains("[\\w%+-]+");
    assertThat(text(CARD)).contains("× n", "This JDK", "Proved:", "steps (log scale)");
    assertThat(text(".costs .repaired title")).contains("the repair: ");
    assertThat(pageWidth()).isLessThanOrEqualTo(width);
    click("See why, and a repair");
    screenshot("backtracking-" + scheme);
    String repair = text(".repair code");
    click("Use this pattern");
    await(LINE, "linear time");
    assertThat(field("regex").getDomProperty("value")).isEqualTo(repair);
    assertThat(browser.findElement(By.cssSelector(CARD)).isDisplayed()).isFalse();
    assertThat(text(".competes")).isEmpty();
  }

  @Test
  void aLinearPatternGetsOneLineAndACourseNone() {
    open("regex=ab*");
    await(LINE, "linear time");
    assertThat(text(LINE) + text(CARD)).isEqualTo("Matching takes linear time.");
    type("regex", "(a|bc)*d");
    await(LINE + " summary", "stack grows");
    assertThat(text(LINE + " .stack mark")).isEqualTo("(a|bc)*");
    new Select(field("syntax")).selectByValue("classroom");
    await(".picture", "q0");
    assertThat(text(LINE)).isEmpty();
  }

  @Test
  void aSearchIsJudgedAsASearch() {
    open("syntax=python&regex=" + encoded("\\s+$"));
    await(LINE, "linear time");
    click("Found anywhere");
    await(LINE, "Quadratic backtracking");
    assertThat(text(CARD)).contains("Slow text").doesNotContain("Java");
  }

  @Test
  void hugeCountsOverlappingPartsAndNoRepairAreShown() {
    answerWith(
        """
        {"answer":"capped","why":"<b>x</b>","at":[["0","3"],["1","3"],["2","5"]],"pump":["","a","!"],"safe":null,
         "steps":[{"n":"1","length":"2","steps":"9"},{"n":"30","length":"31","steps":"70000"},
                  {"n":"900","length":"901","steps":"999999999999999999"}]}
        """);
    type("regex", "😀bcde" + "f".repeat(70));
    await(CARD, "No repair was found");
    assertThat(text(CARD)).contains("<b>x</b>", "999,999,999,999,999,999 steps", "its counts");
    assertThat(text(CARD + " .rivals > code")).isEqualTo("😀bcde" + "f".repeat(60) + "…");
    assertThat(text(CARD + " .rivals > code > mark")).isEqualTo("😀bcde");
    assertThat(text(".costs .key")).isEqualTo("this pattern");
    String dotsInside =
        """
        const plot = document.querySelector(".costs svg").viewBox.baseVal;
        return [...document.querySelectorAll(".costs circle")].map((dot) => dot.getBBox())
          .filter((dot) => dot.x > 0 && dot.y > 0 && dot.x < plot.width && dot.y < plot.height).length;
        """;
    assertThat((Long) browser.executeScript(dotsInside)).isEqualTo(3);
  }

  @Test
  void aVerdictStandsWhereItsStepsAndItsRepairAreOutOfReach() {
    answerWith(
        """
        {"answer":"polynomial","degree":"4","why":"x","at":[["0","2"]],"pump":["","a","!"],
         "stack":true,"stack-at":[["0","2"]]}
        """);
    type("regex", "a+");
    await(CARD, "A repair is out of reach");
    assertThat(text(CARD)).contains("Degree-4", "× n", "more stack").doesNotContain("JDK", "steps");
  }

  @Test
  void aRefusalDisturbsNothingElse() {
    answerWith(
        """
        {"error":{"kind":"unsupported","message":"not this","position":null},
         "fixes":[{"code":"unsupported","field":"regex","message":"not this"}]}
        """);
    type("regex", "(1)0+1");
    await(LINE, "Backtracking is not known: not this.");
    await(".railroad .matched", "group 1");
    assertThat(text(".problem") + text(CARD)).isEmpty();
    assertThat(field("regex").getDomAttribute("aria-invalid")).isNull();
  }

  /** Opens the page, which from then on gets this reply to the one question. */
  private static void answerWith(String reply) {
    open("");
    await(LINE, "linear time");
    browser.executeScript(
        """
        const [real, reply] = [fetch, arguments[0]];
        window.fetch = async (url, options) =>
          JSON.parse(options.body).ask === "backtracking" ? new Response(reply) : real(url, options);
        """,
        reply);
  }
}
