package org.psishop.app.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * The system's Chromium. Without one, tests are skipped, unless {@code -Dbrowser=required} is
 * given.
 */
final class Browser implements AutoCloseable {
  static final List<String> AWKWARD_NAMES =
      List.of("<img src=x onerror=alert(1)>", "</script>", "Gehäuse 齿轮", "{{data}} {a|b}");

  final ChromeDriver driver;

  Browser(Path downloads) {
    Optional<File> program = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> control = onPath("chromedriver");
    if (program.isEmpty() || control.isEmpty()) {
      String missing = "Browser tests need chromium and chromedriver on PATH.";
      assertThat(System.getProperty("browser")).as(missing).isNotEqualTo("required");
      System.err.println("SKIPPED: " + missing);
      Assumptions.abort(missing);
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1280,1000");
    // Chromium refuses to start as root with its sandbox on.
    if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(control.get()).build(),
            options);
  }

  /** A products table with the awkward names. */
  static String awkwardShop() {
    return AWKWARD_NAMES.stream()
        .map(name -> name + ",Saw:3 > <b:6,2,9,0.03\n")
        .collect(joining("", "product,route,holding_cost,backlog_cost,demand\n", ""));
  }

  /** Waits until it is shown. */
  WebElement find(String selector) {
    return until(
        () ->
            driver.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElse(null));
  }

  /** Presses a shown button or fold by the keyboard. Its text starts with the label. */
  void press(String within, String label) {
    until(
            () ->
                driver.findElements(By.cssSelector(within + " :is(button, summary, a)")).stream()
                    .filter(own -> own.getText().startsWith(label))
                    .findFirst()
                    .orElse(null))
        .sendKeys(Keys.ENTER);
  }

  /** Replaces a field's text. */
  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"));
    find(selector).sendKeys(keys);
  }

  /** The field may be hidden behind its label. */
  void choose(String selector, Path file) {
    until(() -> driver.findElements(By.cssSelector(selector)).stream().findFirst().orElse(null))
        .sendKeys(file.toString());
  }

  void show(String view) {
    press("#bar", view);
    awaitText("#bar [aria-current]", view);
  }

  void emulate(int width, String colourScheme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
  }

  void awaitText(String selector, String text) {
    until(() -> find(selector).getText().contains(text));
  }

  <T> T until(Supplier<T> condition) {
    return new WebDriverWait(driver, Duration.ofSeconds(45), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> driver.findElement(By.tagName("body")).getText())
        .until(ignored -> condition.get());
  }

  /** Points at the first bar of a chart, and gives the chart's text with its tooltip. */
  String tooltipOfFirstBar(String chart) {
    WebElement bar = find("[data-chart=" + chart + "] svg path[fill='#0072B2']");
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", bar);
    new Actions(driver).moveToElement(bar).moveByOffset(1, 0).perform();
    return find("[data-chart=" + chart + "] .plot > div:nth-child(2):not(:empty)").getText();
  }

  void assertEveryChartIsDrawn(int figures) {
    assertThat(driver.findElements(By.cssSelector("figure")))
        .hasSize(figures)
        .allSatisfy(
            figure ->
                assertThat(figure.findElements(By.cssSelector("svg path")).size())
                    .isGreaterThan(3));
  }

  /** No console error, and no request for anything that does not start with this. */
  void assertQuiet(String ownAddress) throws IOException {
    assertThat(driver.manage().logs().get("browser"))
        .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
    List<String> requested = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")
          && !event.at("/params/documentURL").asText().startsWith("chrome"))
        requested.add(event.at("/params/request/url").asText());
    }
    assertThat(requested)
        .isNotEmpty()
        .allMatch(
            url ->
                url.startsWith(ownAddress)
                    || url.startsWith("data:")
                    || url.startsWith("blob:" + ownAddress));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
