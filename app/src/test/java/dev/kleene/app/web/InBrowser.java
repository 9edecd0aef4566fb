package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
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
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Drives the page in Chromium. */
abstract class InBrowser {
  static final String SHOWN = "section:not([hidden]) ";

  static Server server;
  static ChromeDriver browser;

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

  static void open(String fragment) {
    browser.get("about:blank");
    browser.get(server.address() + "#" + fragment);
  }

  /** Gives the page a size and a colour scheme, until the next call. */
  static void emulate(int width, int height, String scheme) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  static long pageWidth() {
    return (Long) browser.executeScript("return document.documentElement.scrollWidth");
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  static void screenshot(String name) throws IOException {
    Path picture = Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png");
    Files.write(picture, browser.getScreenshotAs(OutputType.BYTES));
  }

  static WebElement field(String name) {
    return browser.findElement(By.cssSelector(SHOWN + "[name=" + name + "]"));
  }

  static void type(String name, String text) {
    field(name).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
  }

  static String value(String name) {
    return field(name).getDomProperty("value");
  }

  /** Drops a file on the first regex field. */
  static void drop(String name, String content) {
    browser.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[1]], arguments[0]));
        document.querySelector(arguments[2]).dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        """,
        name,
        content,
        SHOWN + "[name=regex]");
  }

  static String text(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('|')";
    return (String) browser.executeScript(script, SHOWN + selector);
  }

  static void await(String selector, String wanted) {
    new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50))
        .withMessage(() -> selector + " shows: " + text(selector))
        .until(page -> text(selector).contains(wanted) && text("[aria-busy]").isEmpty());
  }

  static void click(String caption) {
    browser
        .findElement(
            By.xpath(
                "//*[self::button or self::label][not(ancestor::*[@hidden])][normalize-space()='%s' or @aria-label='%1$s']"
                    .formatted(caption)))
        .click();
  }
}
