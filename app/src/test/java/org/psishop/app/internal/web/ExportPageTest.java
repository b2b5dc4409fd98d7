package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.psishop.cli.Run;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.text.internal.Json;

/**
 * Drives the page from one dropped export, and holds its Data view to what the command check
 * prints.
 */
class ExportPageTest {
  @TempDir Path folder;

  @Test
  void anUnknownExportIsConfirmedAboveItsColumnsAndLeadsToToday() throws IOException {
    Path data = folder.resolve("data");
    Path export =
        Files.writeString(
            folder.resolve("list.csv"),
            new String(
                    ScenarioFiles.example(ScenarioFiles.ORDER_LIST).sources().get(0).bytes(), UTF_8)
                .replace("Work Centre", "<b>Reparto")
                .replace("Due Date", "Scadenza"));
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 2, data)) {
      browser.driver.get(server.address());
      browser.choose("#files", export);
      browser.awaitText("#overview", "Check the choice above each column");
      assertThat(browser.find(".preview [name='column <b>Reparto']").getDomProperty("value"))
          .isEqualTo("machine");
      assertThat(browser.find(".preview tbody").getText()).contains("WO-1001");
      browser.press("#reading", "Save");
      browser.type("#morning [name=now]", "2026-07-06 08:00", Keys.ENTER);
      browser.awaitText("#plan", "Correct first “Shop hours”");

      browser.show("Data");
      browser.type("[name='set hours']", "Mon-Fri 07:00-16:00");
      browser.type("[name='set unit_value']", "40");
      browser.type("[name='set late_factor']", "8", Keys.ENTER);
      browser.until(() -> !browser.find("#overview").getText().contains("Assumed: the costs"));
      browser.show("Today");
      browser.press("#morning", "Plan the day");
      browser.awaitText("#plan", "Correct first the count of 'Mill'");
      Path latestPlan;
      try (Stream<Path> plans = Files.list(data.resolve("list/plans"))) {
        latestPlan = plans.max(Comparator.naturalOrder()).orElseThrow().resolve("plan.json");
      }
      JsonNode expected = Run.json("plan", data.resolve("list"), "--now", "2026-07-06 08:00");
      assertThat(Json.parse(Files.readString(latestPlan)).get("orders"))
          .isEqualTo(expected.get("orders"));
      browser.assertQuiet(server.address());
    }
  }

  @Test
  void theDataViewShowsEveryWarningThatCheckPrints() throws IOException {
    Path shop = folder.resolve("data/shop");
    Run.ok("export", "plant", shop);
    Path orders = shop.resolve("orders.csv");
    Files.writeString(
        orders,
        Files.readString(orders).replaceFirst("quantity", "Darab")
            + "X,Nothing,2026-03-02,2026-03-09,1\n");
    Files.copy(orders, shop.resolve("orders (1).csv"));
    Files.write(
        shop.resolve(SavedOptions.FILE),
        new SavedOptions(Map.of("Menge", "quantity"), Map.of("skip_bad_rows", "yes")).bytes());
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 2, shop.getParent())) {
      browser.driver.get(server.address() + "#shop=shop&view=data");
      browser.awaitText("#overview", "Work centres");
      assertThat(browser.driver.findElements(By.cssSelector("#overview > .warning")))
          .hasSize(Run.json("check", shop).get("warnings").size());
      assertThat(browser.find("#overview").getText())
          .contains(
              "'Darab' is ignored",
              "skipped: 1 of",
              "no table has a header 'Menge'",
              "ignored 'orders (1)'");
    }
  }
}
