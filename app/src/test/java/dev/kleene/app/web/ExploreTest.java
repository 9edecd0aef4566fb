package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import dev.kleene.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Tries what the first view does with automata, and that it keeps up with typing. */
@EnabledIf(Checks.FULL)
class ExploreTest extends InBrowser {
  /** Counts the requests by their question, and those that the server turned away. */
  private static final String COUNT_REQUESTS =
      """
      const real = fetch;
      window.asked = [];
      window.busy = 0;
      window.fetch = async (url, options) => {
        window.asked.push(JSON.parse(options.body).ask);
        const response = await real(url, options);
        window.busy += response.status === 200 ? 0 : 1;
        return response;
      };
      """;

  @Test
  void aHopelessRegexJamsNothing() throws InterruptedException {
    open("picture=dfa");
    await("[data-part=facts]", "4 states");
    browser.executeScript(COUNT_REQUESTS);
    type("regex", "(a|b)*a(a|b){20}");
    WebDriverWait wait = new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(10));
    wait.until(page -> (Boolean) browser.executeScript("return asked.includes('info')"));
    browser.executeScript("asked.length = 0");
    for (char letter : "abababab".toCharArray()) {
      field("text").sendKeys("" + letter);
      Thread.sleep(140); // The page asks after a pause in the typing.
    }
    assertThat((String) browser.executeScript("return asked.join()"))
        .contains("matches")
        .doesNotContain("info", "list", "sample", "draw", "backtracking");
    type("regex", "ab*");
    await("[data-part=facts]", "2 states");
    await("[data-part=picture]", "q1");
    assertThat((Long) browser.executeScript("return busy")).isZero();
    // Work that was not dropped would go on for seconds after these answers.
    assertThat(server.running()).isZero();
  }

  @Test
  void aTextShowsItsGroupsOrTheLookaroundAtFault() {
    open("regex=(%3F%3D.*!)(%5Cw%2B)(!)%3F&text=Password1");
    await("[data-part=verdict]", "Ruled out by");
    assertThat(text("[data-part=verdict] .fault mark")).isEqualTo("(?=.*!)");
    assertThat(text("[data-part=verdict]")).doesNotContain("too soon");
    type("text", "ab!");
    await("[data-part=verdict]", "Group 2");
    assertThat(text("[data-part=verdict] mark")).isEqualTo("ab!|ab|!");
  }

  @Test
  void aListOfTextsIsTriedAtOnceAndOneCanBePicked() {
    open("regex=(ab)*&text=ab");
    type("texts", "abab\n\naba\na b\n");
    await("[data-part=verdicts]", "2 of 4");
    assertThat(text(".tried button")).isEqualTo("✓ abab|✓ ε|✗ aba|✗ a␣b");
    click("✗ aba");
    await("[data-part=verdict]", "ends too soon");
    type("regex", "a.*");
    await(".tried button", "✓ abab|✗ ε|✓ aba|✓ a␣b");
    open("regex=a&texts=" + "a%0A".repeat(201));
    await("[data-part=verdicts]", "200 of 200 in the language. Only the first 200");
  }

  @Test
  void aRewriteSaysWhatIsProvedAndOffersToKeepTheGroups() throws IOException {
    open("regex=([a-z]%2B)@([a-z][a-z]*)&text=a@b&pane=rewrite&simplify=1&to-syntax=python");
    await("[data-part=rewritten]", "at the same place.");
    screenshot("rewrite");
    click("Must keep groups");
    await("[data-part=rewritten]", "with the same groups");
    assertThat(text("[data-part=rewritten] code")).isEqualTo("([a-z]+)@([a-z]+)");
  }

  @Test
  void patternsWithTheSameWordsAreComparedByTheirMatches() throws IOException {
    open("view=compare");
    click("A refactoring");
    await("[data-part=matches]", "do not capture the same groups");
    assertThat(text("[data-part=matches] .sides > div")).contains("empty, at 1").endsWith("unset");
    screenshot("compare-groups");
    type("other", "([0-9]+)(em|px|)");
    await("[data-part=matches]", "with the same groups");
    type("other", "a");
    await(".headline", "no word in common");
    await("[data-part=matches]:empty", "");
  }

  @Test
  void aLargePictureFitsAndCanBeZoomedAndALargerOneIsATable() {
    open(
        "regex=(%3F%3D.*%5Cd)(%3F%3D.*[a-z])(%3F%3D.*[A-Z]).{8,}&text=hunter2&picture=dfa&anyway=1");
    await("[data-part=walk]", "which does not accept");
    await("[data-part=verdict]", "hunter2A");
    String startInSight =
        """
        const [frame, start] = ["[data-part=picture] .picture", "[data-state='0']"].map((s) => document.querySelector(s).getBoundingClientRect());
        const inside = start.left >= frame.left && start.right <= frame.right && start.top >= frame.top && start.bottom <= frame.bottom;
        return inside ? Math.round(start.width) : -1;
        """;
    long fitted = (Long) browser.executeScript(startInSight);
    assertThat(fitted).isPositive();
    click("Zoom in");
    assertThat((Long) browser.executeScript(startInSight)).isGreaterThan(fitted);
    browser
        .findElement(By.cssSelector("[data-part=picture] .picture"))
        .sendKeys(Stream.generate(() -> Keys.ARROW_RIGHT).limit(9).toArray(Keys[]::new));
    browser
        .findElement(By.cssSelector("[data-part=picture] .picture"))
        .sendKeys("++", Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat((Long) browser.executeScript(startInSight)).isNegative();
    click("Fit the whole picture");
    assertThat((Long) browser.executeScript(startInSight)).isEqualTo(fitted);
    type("regex", "[ab]*a[ab]{7}");
    await("[data-part=picture] td", "q255");
  }

  @Test
  void aDroppedFileIsFollowedLetterByLetterAndSaved(@TempDir Path folder) throws IOException {
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    open("text=ab");
    drop(
        "mine.jff",
        Run.of(
                "draw",
                "start: even; accept: odd; even a odd; odd b odd",
                "--syntax",
                "automaton",
                "--view",
                "written",
                "--format",
                "jff")
            .out());
    await("[data-part=walk]", "After 2 of 2 letters: in odd, which accepts");
    click("First letter");
    await(".node.lit text", "even");
    click("Next letter");
    await(".node.lit text", "odd");
    await(".edge.lit text", "a");
    click("SVG");
    Path saved = folder.resolve("kleene-written.svg");
    new WebDriverWait(browser, Duration.ofSeconds(30)).until(page -> saved.toFile().length() > 0);
    assertThat(Files.readString(saved)).startsWith("<svg").contains(">even<");
  }

  @Test
  void theStepsTakeAnOrderOfEliminationAndMergedStates() throws IOException {
    emulate(1366, 768, "light");
    open("regex=(a%2Bb)*abb&syntax=classroom&pane=steps&construction=eliminate");
    await(".choices", "q2");
    click("Remove q2");
    await("[data-part=stage]", "Step 2 of 5");
    click("Remove q1");
    await("[data-part=stage]", "Step 3 of 5");
    assertThat(value("order")).isEqualTo("q2\nq1");
    screenshot("steps-order");
    open("regex=ab&syntax=classroom&pane=steps&construction=thompson&step=99");
    await("[data-part=stage] .node", "q3");
    click("Merged states");
    new WebDriverWait(browser, Duration.ofSeconds(30))
        .until(page -> text("[data-part=stage] .node text").split("\\|").length == 3);
  }

  @Test
  void eachPaneShowsItsAnswer() {
    open("regex=(a%2Bb)*abb&syntax=classroom");
    click("Steps");
    await("[data-part=stage]", "The start state A");
    click("Next step");
    await("[data-part=stage] tr.lit", "→A");
    new Select(field("construction")).selectByValue("eliminate");
    await("[data-part=stage]", "Step 1 of 5");
    click("Last step");
    await("[data-part=stage] .block", "*bb");
    click("Test data");
    await("[data-part=examples]", "Near misses");
    click("Rewrite");
    await("[data-part=rewritten] .block", "(a|b)*abb");
    click("Sequence");
    await("[data-part=sequence]", "a(n) = 2*a(n-1) for n >= 4");
    await(".plot rect title", "a(15) = 4096");
  }
}
