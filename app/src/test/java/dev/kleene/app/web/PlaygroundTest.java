package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Tries each view of the page, and leaves screenshots in target/screenshots. */
class PlaygroundTest extends InBrowser {
  @Test
  void exploreOpensOnAnExampleAndAnswersAsYouType() {
    open("");
    await("[data-part=verdict]", "In the language");
    await("[data-part=facts]", "4 states");
    await(".railroad .matched text", "group 1");
    type("regex", "ab?c");
    type("text", "xabcx");
    await(".longest mark", "abc");
    await("[data-part=first] .word", "ac|abc");
    new Select(field("picture")).selectByValue("spans");
    await(".cell.lit title", "1..4: abc");
  }

  @Test
  void anErrorIsMarkedAtItsFieldAndGoesAwayWhenMended() {
    open("view=compare");
    type("other", "ab{2,1}");
    await("[name=other] + .problem mark", "{");
    assertThat(field("other").getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(field("regex").getDomAttribute("aria-invalid")).isNull();
    type("regex", "ab");
    type("other", "ab?");
    await(".headline", "A is a proper subset of B");
    assertThat(text(".region")).isEqualTo("Only in Ano word|In bothab|Only in Ba");
    assertThat(text(".problem")).isEmpty();
  }

  @Test
  void markupStaysText() {
    String markup = "<img/src=x><b>&amp;";
    open("view=explore&picture=tree");
    type("regex", markup);
    type("text", markup + "!");
    await(".longest mark", markup);
    await("[data-part=first]", markup);
    type("regex", markup + "(");
    await(".problem", markup);
    assertThat(browser.findElements(By.cssSelector("img, b"))).isEmpty();
  }

  @Test
  void practicumExplainsATaskPickedByName() {
    open("view=practicum");
    await(".result", "2");
    new Select(field("task")).selectByValue("shortest-count");
    await(".result", "4");
    await("tr:last-child", "((a+b)c+a(ba)*(b+ac))*");
    type("arguments", "d 1");
    await("[name=arguments] + .problem", "not in the alphabet");
    type("arguments", "a 1");
    type("regex", "ab+.");
    await("[name=regex] + .problem mark", ".");
  }

  @Test
  void hugeWordsAreCountedAndTheirDefinitionsChecked() {
    open("view=words");
    await("[data-part=length]", "453,973,694,165,307,953,197,296,969,697,410,619,233,826");
    for (WebElement preset : browser.findElements(By.cssSelector(SHOWN + ".presets button"))) {
      preset.click();
      await("[data-part=slice]", "From position");
    }
    await("[data-part=length]", "modulo 1000000007");
    type("define", "F(0) = \"0\"\nF(n) = G");
    await("[name=define] + .problem", "line 2, column 8: undefined name G");
  }

  @Test
  @EnabledIf(Checks.FULL)
  void aLateReplyDoesNotReplaceANewerOne() {
    open("view=compare");
    await(".headline", "overlap");
    // Holds back the replies about one regex, and hides the abort from them.
    browser.executeScript(
        """
        const real = fetch;
        const gate = new Promise((resolve) => (window.release = resolve));
        window.held = 0;
        window.fetch = async (url, options) => {
          if (!options.body.includes("slow")) return real(url, options);
          const reply = await (await real(url, { ...options, signal: null })).json();
          window.held++;
          await gate;
          return { json: async () => reply };
        };
        """);
    WebDriverWait wait = new WebDriverWait(browser, Duration.ofSeconds(30));
    type("regex", "slow");
    wait.until(page -> (Long) browser.executeScript("return window.held") > 0);
    type("regex", field("other").getDomProperty("value"));
    await(".headline", "equal");
    browser.executeScript("window.release()");
    wait.until(page -> (Long) browser.executeScript("return window.held") > 2);
    assertThat(text(".headline")).contains("equal");
  }

  @Test
  @EnabledIf(Checks.FULL)
  void theAddressRestoresWhatWasTypedAndTabsFollowTheArrowKeys() {
    open("");
    browser.findElement(By.id("tab-explore")).sendKeys(Keys.ARROW_RIGHT);
    type("regex", "x+&#é");
    await(".region.a", "x&#é");
    open(browser.getCurrentUrl().split("#", 2)[1]);
    await(".region.a", "x&#é");
    browser.findElement(By.id("tab-words")).click();
    open(browser.getCurrentUrl().split("#", 2)[1]);
    browser.findElement(By.id("tab-compare")).click();
    assertThat(field("regex").getDomProperty("value")).isEqualTo("x+&#é");
  }

  @ParameterizedTest
  @CsvSource({"1100, light, 246", "360, dark, 20"})
  @EnabledIf(Checks.FULL)
  void everyViewFitsTheWidthInLightAndDark(int width, String scheme, int red) throws IOException {
    emulate(width, width < 500 ? 1200 : 800, scheme);
    for (String view : List.of("explore", "compare", "practicum", "words")) {
      open("view=" + view);
      await(
          "[data-part]",
          view.equals("explore")
              ? "railroad diagram"
              : view.equals("compare")
                  ? "In both"
                  : view.equals("words") ? "From position" : "Postfix");
      assertThat(pageWidth()).isLessThanOrEqualTo(width);
      assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
          .startsWith("rgba(" + red + ",");
      screenshot(view + "-" + scheme);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "view=explore&regex=ab%2B*&syntax=postfix&alphabet=&search=&extended=&text=ba&picture=nfa [data-part=verdict] In",
        "view=explore&regex=ab*&syntax=java&alphabet=&search=&extended=&text=ab&picture=dfa .picture q1",
        "view=compare&regex=a%2Bb&other=b%2Ba&syntax=textbook&alphabet=ab&search=1&extended= .headline equal",
        "view=practicum&task=max-run&regex=aa.b.&arguments=a&alphabet= .result 2",
        "view=words&define=A%3D%22ab%22&word=A%5E3&pattern=ba&regex=&from=10%5E30&mod= [data-part=slice] ababab"
      })
  @EnabledIf(Checks.FULL)
  void anAddressOfTheFirstReleaseOpensWhole(String address, String part, String shown) {
    open(address);
    await(part, shown);
    assertThat(browser.getCurrentUrl().split("[#&]")).contains(address.split("&"));
    assertThat(text(".problem")).isEmpty();
  }

  @Test
  @EnabledIf(Checks.FULL)
  void everyExampleOfEveryViewIsAnswered() {
    for (String view : List.of("explore", "compare", "practicum", "words")) {
      open("view=" + view);
      for (WebElement preset : browser.findElements(By.cssSelector(SHOWN + ".presets button"))) {
        preset.click();
        await(".card", "");
        assertThat(text(".problem") + text(".hint"))
            .as(preset.getText())
            .doesNotContain("No answer", "Out of reach", "--");
      }
    }
  }

  @Test
  @EnabledIf(Checks.FULL)
  void aWarningIsMendedWithOneClickAndEachSideHasItsSyntax() {
    open("view=compare&regex=%5Cd%2B&search=1");
    type("other", "/\\d/");
    await("[name=other] + .warning", "slashes and flags");
    click("Read it as js");
    await(".headline", "equal");
    assertThat(text(".warning")).isEmpty();
    assertThat(field("syntax").getDomProperty("value")).isEqualTo("java");
  }

  @Test
  @EnabledIf(Checks.FULL)
  void thePageReadsGrepAndIgnoreFiles() throws IOException {
    open("view=explore&syntax=java&text=12&regex=" + encoded("[0-9]\\+"));
    await("[name=regex] + .warning", "basic pattern");
    click("Read it as bre");
    await("[data-part=verdict]", "✓");
    open("view=explore&syntax=gitignore&text=a.log&regex=" + encoded("*.log"));
    await("[data-part=verdict]", "✓");
    field("regex").sendKeys(Keys.END, Keys.ENTER, "!a.log");
    await("[data-part=verdict]", "✗");
    assertThat(value("regex")).isEqualTo("*.log\n!a.log");
    screenshot("gitignore");
  }

  @Test
  void fixesBecomeButtonsThatRewriteAFieldOrSetAnOption() {
    open("view=explore&syntax=re2&text=aa&regex=a%7B%2C3%7D");
    await("[name=regex] + .warning", "plain text");
    click("Add the 0");
    await("[data-part=verdict]", "✓");
    assertThat(field("regex").getDomProperty("value")).isEqualTo("a{0,3}");
    type("regex", "(?=aa)");
    await("[name=regex] + .problem", "Read it as pcre");
    assertThat(text(".problem")).doesNotContain("--");
    click("Read it as pcre");
    await(".warning", "lookaheads take no letter");
    click("Tick “Found anywhere”");
    await("[data-part=verdict]", "✓");
    click("Rewrite");
    await("[data-part=rewritten] .warning", "must match a whole text");
    click("Tick “To be searched for”");
    await("[data-part=rewritten] .block", "aa");
    await("[data-part=rewritten] .warning", "finds another part");
    assertThat(text(".warning") + text(".problem")).doesNotContain("whole text", "|");
  }

  @Test
  @EnabledIf(Checks.FULL)
  void aFixOfOneSideHoldsTheOtherInItsSyntax() {
    open("view=compare&regex=(0%2B1)*&other=%5B01%5D*&alphabet=%7B0%2C1%7D");
    await("[name=alphabet] + .warning", "inside of a class");
    click("Use the alphabet 01");
    await("[name=regex] + .warning", "notation of a course");
    click("Read it as classroom");
    await(".headline", "equal");
    assertThat(field("other-syntax").getDomProperty("value")).isEqualTo("java");
    assertThat(text(".warning")).isEmpty();
  }

  @Test
  @EnabledIf(Checks.FULL)
  void aCountPastTheDigitsIsOfferedModuloANumber() {
    open("view=words&word=F(1e18)&from=0");
    await("[data-part=length]", "Out of reach here");
    assertThat(text("[data-part=longest]")).doesNotContain("modulo");
    click("Count modulo 1000000007");
    await("[data-part=length]", "modulo");
    assertThat(text("[data-part=length]")).doesNotContain("Out of reach");
  }
}
