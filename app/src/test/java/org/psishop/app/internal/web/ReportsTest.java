package org.psishop.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.psishop.cli.Run;
import org.psishop.text.internal.Json;

class ReportsTest {
  @TempDir Path folder;

  @Test
  void aPlannersReportOpensOfflineAndShowsNamesAsText() throws IOException {
    Path shop = Files.writeString(folder.resolve("it's my shop.csv"), Browser.awkwardShop());
    try (Browser browser = new Browser(folder)) {
      open(browser, 6, "simulate", shop, "--demand", 1.1, "--replications", 50);
      open(
          browser, 8, "tune", shop, "--policy", "workload", "--budget", 1000, "--replications", 50);
      assertThat(browser.find(".table").getText()).contains(Browser.AWKWARD_NAMES);
      assertThat(browser.find("[data-chart=costByProduct]").getText())
          .contains(Browser.AWKWARD_NAMES);
      assertThat(browser.tooltipOfFirstBar("costByProduct"))
          .startsWith(Browser.AWKWARD_NAMES.get(0));
      int curves = browser.driver.findElements(By.cssSelector("[data-chart=curves] .plot")).size();
      JsonNode all =
          Json.parse(
                  String.valueOf(
                      browser.driver.findElement(By.id("data")).getDomProperty("textContent")))
              .get("sensitivity");
      assertThat(curves).isBetween(1, 8);
      assertThat(browser.find("main").getText())
          .contains("Left out: " + (all.size() - curves) + " of " + all.size() + " settings");
      assertThat(browser.find(".code").getText()).contains("it'\\''s my shop.csv'");

      String before = browser.find("[data-chart=gantt]").getText();
      browser.find("[data-chart=gantt] button:nth-child(3)").sendKeys(Keys.ENTER);
      assertThat(browser.until(() -> !browser.find("[data-chart=gantt]").getText().equals(before)))
          .isTrue();
    }
  }

  @Test
  void eachResearchReportOpensOffline() throws IOException {
    try (Browser browser = new Browser(folder)) {
      open(
          browser,
          5,
          "compare",
          "example-1",
          "newsvendor",
          "--runs",
          2,
          "--budget",
          600,
          "--replications",
          20);
      open(browser, 4, "reproduce", "table4", "--runs", 2, "--budget", 600, "--replications", 20);
      open(browser, 1, "reproduce", "table1", "--runs", 1);
      open(browser, 1, "reproduce", "table2", "--runs", 1);
      open(browser, 0, "reproduce", "table3");
    }
  }

  private void open(Browser browser, int figures, Object... command) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Run.ok(Stream.concat(Stream.of(command), Stream.of("--out", out)).toArray());
    String address = out.resolve("report.html").toUri().toString();
    browser.driver.get(address);
    browser.assertEveryChartIsDrawn(figures);
    browser.assertQuiet(address);
  }
}
