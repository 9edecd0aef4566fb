package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Drives the page in Chromium, and leaves screenshots in target/screenshots. */
class PlaygroundTest {
  private static final String SHOWN = "section:not([hidden]) ";

  private static Server server;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws IOException {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    boolean found = chromium.isPresent() && driver.isPresent();
    if (!found) {
      assertThat(System.getenv("KLEENE_REQUIRE_BROWSER")).as("Chromium is required").isNull();
      System.err.println(
          "Skipping the browser tests: chromium and chromedriver are not on the PATH.");
    }
    assumeTrue(found);
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run");
    options.addArguments(
        "--disable-background-networking", "--disable-component-update", "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium will not start as root without it.
    }
    server = new Server(0, Server.defaultLimits().withTimeout(Duration.ofSeconds(20)));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNoPolicyWasBroken() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private static void open(String fragment) {
    browser.get("about:blank");
    browser.get(server.address() + "#" + fragment);
  }

  private static WebElement field(String name) {
    return browser.findElement(By.cssSelector(SHOWN + "[name=" + name + "]"));
  }

  private static void type(String name, String text) {
    field(name).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
  }

  private static String text(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('|')";
    return (String) browser.executeScript(script, SHOWN + selector);
  }

  private static void await(String selector, String wanted) {
    new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50))
        .withMessage(() -> selector + " shows: " + text(selector))
        .until(page -> text(selector).contains(wanted) && text("[aria-busy]").isEmpty());
  }

  @Test
  void exploreOpensOnAnExampleAndAnswersAsYouType() {
    open("");
    await("[data-part=verdict]", "In the language");
    await("[data-part=facts]", "4 states");
    type("regex", "ab?c");
    type("text", "xabcx");
    await("[data-part=verdict] mark", "abc");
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
    await("[data-part=verdict] mark", markup);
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
    for (WebElement preset : browser.findElements(By.cssSelector(".presets button"))) {
      preset.click();
      await("[data-part=slice]", "From position");
    }
    await("[data-part=length]", "modulo 1000000007");
    type("define", "F(0) = \"0\"\nF(n) = G");
    await("[name=define] + .problem", "line 2, column 8: undefined name G");
  }

  @Test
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
  void theAddressRestoresWhatWasTypedAndTabsFollowTheArrowKeys() {
    open("");
    browser.findElement(By.id("tab-explore")).sendKeys(Keys.ARROW_RIGHT);
    browser.switchTo().activeElement().sendKeys(Keys.TAB);
    browser.switchTo().activeElement().sendKeys("x+&#é");
    await(".region.a", "x&#é");
    open(browser.getCurrentUrl().split("#", 2)[1]);
    await(".region.a", "x&#é");
    assertThat(field("regex").getDomProperty("value")).isEqualTo("x+&#é");
  }

  @ParameterizedTest
  @CsvSource({"1100, light, 246", "360, dark, 20"})
  void everyViewFitsTheWidthInLightAndDark(int width, String scheme, int red) throws IOException {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    for (String view : List.of("explore", "compare", "practicum", "words")) {
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of(
              "width",
              width,
              "height",
              width < 500 ? 1200 : 800,
              "deviceScaleFactor",
              1,
              "mobile",
              false));
      open("view=" + view);
      await(
          "[data-part]",
          view.equals("explore")
              ? "minimal DFA"
              : view.equals("compare")
                  ? "In both"
                  : view.equals("words") ? "From position" : "Postfix");
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(width);
      assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
          .startsWith("rgba(" + red + ",");
      Path picture =
          Files.createDirectories(Path.of("target/screenshots"))
              .resolve(view + "-" + scheme + ".png");
      Files.write(picture, browser.getScreenshotAs(OutputType.BYTES));
    }
  }
}
