package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import org.psishop.cli.Run;
import org.psishop.text.internal.Json;

class PageTest {
  private static final String NOW = "2026-07-06 06:00";
  private static final String FLAG = "(?<![\\w-])--[a-z]|option '";

  @TempDir Path folder;

  @Test
  void aPlannerGoesFromABadFileToAPlanWithEditedSettings() throws IOException {
    Path data = folder.resolve("data");
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 2, data)) {
      browser.driver.get(server.address());
      assertThat(Run.ok("check", download(browser, "main", "one table", "products.csv")))
          .contains("4 products");
      browser.choose(
          "#files",
          Files.writeString(
              folder.resolve("shop.csv"), Browser.awkwardShop().replaceFirst(",9,", ",nine,")));
      browser.awaitText("#overview", "shop.csv 2 backlog_cost 'nine' is not a number");

      browser.choose(
          "[data-name='shop.csv'] input",
          Files.writeString(
              folder.resolve("export 7.csv"), Browser.awkwardShop().replace("product,", "Teil,")));
      new Select(browser.find("#reading .columns select")).selectByVisibleText("product");
      assertNamesNoFlag(browser);
      browser.press("#reading", "Save");
      browser.awaitText("#overview", "Work centres");

      browser.show("Tune");
      new Select(browser.find("[name=effort]")).selectByValue("quick");
      browser.find("[name=frontier]").sendKeys(Keys.SPACE);
      browser.press("#search", "Start tuning");
      String decision = browser.find("#tuning .decision").getText();
      browser.driver.navigate().refresh();
      browser.awaitText("#tuning", decision);
      assertThat(Run.ok("tune", data.resolve("shop"), "--budget", 1200))
          .contains(decision.replaceFirst("(Saving:.*?%).*", "$1"));
      browser.press("#tuning", "Cost");
      assertThat(browser.tooltipOfFirstBar("costByProduct"))
          .startsWith(Browser.AWKWARD_NAMES.get(0));

      browser.press("#frontier", "Use");
      browser.awaitText("#in-use", "frontier point 1 of tuning 1");
      assertThat(browser.find("#editor").getText()).contains(Browser.AWKWARD_NAMES);
      browser.type("[aria-label='release_lead of </script>']", "0");
      browser.find("[aria-label='Lock release_lead of </script>']").sendKeys(Keys.SPACE);
      browser.press("#editor", "Try");
      browser.awaitText("#tried", "Dearer by");
      browser.press("#editor", "Save");
      browser.awaitText("#in-use", "tuning 1, edited. 1 value locked");
      assertThat(download(browser, "#settings", "Download CSV", "parameters.csv"))
          .content(UTF_8)
          .containsPattern("</script>,\\d*,0\n");

      browser.show("Today");
      browser.choose(
          "#morning [name=orders]",
          Files.writeString(
              folder.resolve("open.csv"),
              "order,Ding,due,released\n1,</script>,100,no\n2,</script>,101,no\n"));
      browser.type("[name=now]", "100", Keys.ENTER);
      new Select(browser.find("#morning [name='column Ding']")).selectByVisibleText("product");
      browser.press("#morning", "Plan the day");
      browser.awaitText("#plan .basis", "frontier point 1 of tuning 1, edited");
      assertThat(download(browser, "#plan", "Release list", "release.csv"))
          .content()
          .contains("1,</script>,1,100,release", "2,</script>,1,101,wait");
      assertNamesNoFlag(browser);
      browser.assertQuiet(server.address());
    }
  }

  @Test
  void theWholeMorningNeedsNoTuning() throws IOException {
    Run.ok("export", "plant", folder.resolve("plant"));
    JsonNode expected =
        Run.json("plan", "plant", "--orders", folder.resolve("plant/open.csv"), "--now", NOW);
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 2)) {
      browser.driver.get(server.address());
      browser.press("#examples", "plant");
      browser.show("Today");
      browser.press("#morning", "Plan the day");
      assertThat(browser.find("#plan .figures .poor dd").getText())
          .isEqualTo(expected.at("/summary/at_risk").asText());
      browser.driver.navigate().refresh();
      browser.awaitText("[data-part='At risk'] tbody tr", "overdue");
      assertThat(
              Json.parse(Files.readString(download(browser, "#plan", "JSON", "plan.json")))
                  .get("orders"))
          .isEqualTo(expected.get("orders"));
      assertThat(download(browser, "#plan", "Workbook", "plan.xlsx")).isNotEmptyFile();
      assertThat(browser.find("[data-chart=gantt] .plot").getText()).contains("Lathe #1");

      String pdf =
          new String(
              Base64.getDecoder()
                  .decode(
                      String.valueOf(
                          browser
                              .driver
                              .executeCdpCommand("Page.printToPDF", Map.of())
                              .get("data"))),
              StandardCharsets.ISO_8859_1);
      // Each list starts a page, and one of more than 20 rows may run on to a second.
      int lists = expected.get("dispatch").size();
      int longLists =
          (int)
              expected.get("dispatch").findValues("jobs").stream()
                  .filter(jobs -> jobs.size() > 20)
                  .count();
      assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results())
          .hasSizeBetween(lists, lists + longLists);

      browser.type("#quote [name=product]", "Gear 00212", Keys.ENTER);
      browser.awaitText("#promise", "Promise ");

      browser.show("What if");
      new Select(browser.find("#change [name=machine]")).selectByVisibleText("Mill");
      browser.type("#change [name=until]", "some day", Keys.ENTER);
      browser.awaitText("[data-outcome=what-if]", "“Machine down”: 'some day'");
      assertNamesNoFlag(browser);
      browser.type("#change [name=until]", "Thursday", Keys.ENTER);
      browser.awaitText("#difference .decision", "down until 2026-07-09");
      assertThat(browser.find("#difference dd").getText()).startsWith("+");

      browser.emulate(390, "dark");
      for (String view : List.of("Data", "Tune", "Today", "What if")) {
        browser.show(view);
        assertThat(
                browser.until(
                    () ->
                        (Boolean)
                            browser.driver.executeScript(
                                "return document.documentElement.scrollWidth <= innerWidth")))
            .isTrue();
      }
      assertThat(browser.find("body").getCssValue("background-color"))
          .isEqualTo("rgba(21, 27, 33, 1)");

      browser.show("Today");
      Path report = download(browser, "#plan", "Report", "plan.html");
      browser.assertQuiet(server.address());
      browser.driver.get(report.toUri().toString());
      browser.assertEveryChartIsDrawn(2);
    }
  }

  @Test
  void aLearnedShopShowsItsVerdictAndARunningSearchSurvivesAReload() throws IOException {
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 1)) {
      browser.driver.get(server.address());
      browser.press("#learn", "Learn from the example");
      browser.awaitText("#verdict .decision", "fit");

      browser.show("Tune");
      new Select(browser.find("[name=effort]")).selectByValue("thorough");
      browser.press("#search", "Start tuning");
      browser.awaitText("#phase", "Searching");
      browser.driver.navigate().refresh();
      browser.press("#running", "Cancel");
      browser.awaitText("#tuning .decision", "The search was interrupted");
      assertNamesNoFlag(browser);

      assertTablesStayQuick(browser);
      browser.assertQuiet(server.address());
    }
  }

  private static void assertTablesStayQuick(Browser browser) {
    browser.driver.executeScript(
        """
        const table = Object.assign(document.createElement('psi-table'), {id: 'long'});
        table.table = {headers: ['order', 'cost'], numeric: [false, true],
          rows: Array.from({length: 5000}, (row, i) => ['A' + i, (i * 7919 % 5000 - 10).toLocaleString('en')])};
        document.querySelector('main').append(table);\
        """);
    browser.press("#long", "cost");
    assertThat(browser.find("#long td.number").getText()).isEqualTo("-10");
    Object millis =
        browser.driver.executeScript(
            """
            const start = performance.now();
            document.querySelector('#long th.number button').click();
            document.body.offsetHeight;
            return performance.now() - start;\
            """);
    assertThat(browser.find("#long td.number").getText()).isEqualTo("4,989");
    assertThat(((Number) millis).doubleValue()).isLessThan(1_000);
    browser.press("#long", "Next");
    browser.awaitText("#long .pager", "26 to 50 of 5,000");
    browser.type("#long [type=search]", "a499");
    browser.awaitText("#long .pager", "1 to 11 of 11");
  }

  /** Hidden views and closed folds count too. */
  private static void assertNamesNoFlag(Browser browser) {
    assertThat(browser.find("body").getDomProperty("textContent")).doesNotContainPattern(FLAG);
  }

  private Path download(Browser browser, String within, String label, String name) {
    browser.press(within, label);
    browser.until(() -> folder.resolve(name).toFile().length() > 0);
    return folder.resolve(name);
  }
}
