package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import org.psishop.cli.Run;

class PageTest {
  @TempDir Path folder;

  @Test
  void aPlannerGoesFromABadFileToAReleaseList() throws IOException {
    Path shop = folder.resolve("shop.csv");
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 2)) {
      browser.driver.get(server.address());
      Files.writeString(
          folder.resolve("bad.csv"), Browser.awkwardShop().replaceFirst(",9,", ",nine,"));
      browser.find("#files").sendKeys(folder.resolve("bad.csv").toString());
      browser.awaitText("#read-problem", "bad.csv 2 backlog_cost 'nine' is not a number");

      Files.writeString(shop, Browser.awkwardShop().replace("product,", "Teil,"));
      browser.driver.executeScript("document.getElementById('files').value = ''");
      browser.find("#files").sendKeys(shop.toString());
      new Select(browser.find("#columns select")).selectByVisibleText("product");
      browser.find("#again").sendKeys(Keys.ENTER);
      browser.awaitText("#overview", "4 products, 2 work centres");

      new Select(browser.find("#effort")).selectByValue("quick");
      browser.find("#start").sendKeys(Keys.ENTER);
      String decision = browser.find("#decision .decision").getText();
      browser.driver.navigate().refresh();
      browser.awaitText("#decision", decision);
      browser.assertEveryChartIsDrawn(8);
      assertThat(browser.find("#editor").getText()).contains(Browser.AWKWARD_NAMES);
      assertThat(browser.tooltipOfFirstBar("costByProduct"))
          .startsWith(Browser.AWKWARD_NAMES.get(0));

      Path own = folder.resolve("command-line");
      String printed =
          Run.ok("tune", shop, "--column", "product=Teil", "--budget", 3000, "--out", own);
      assertThat(printed).contains(decision.replaceFirst("(Saving: .*?%).*", "$1"));
      assertThat(download(browser, "[data-file='parameters.csv']", "parameters.csv"))
          .hasSameBinaryContentAs(own.resolve("parameters.csv"))
          .content(UTF_8)
          .contains(Browser.AWKWARD_NAMES);
      assertThat(download(browser, "[data-file='report.html']", "report.html"))
          .content(UTF_8)
          .contains(decision);
      assertThat(Run.ok("check", download(browser, "#template", "products.csv")))
          .contains("4 products");

      browser.find("#editor td:nth-child(3) input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0");
      browser.awaitText("#edited", "Against the tuned settings: +");

      browser
          .find("#orders")
          .sendKeys(
              Files.writeString(
                      folder.resolve("open.csv"),
                      "order,product,due,released\n1,</script>,101,no\n2,</script>,900,no\n")
                  .toString());
      browser.find("#now").sendKeys("100", Keys.ENTER);
      browser.awaitText("#releases", "1 to release, 1 waiting");
      assertThat(download(browser, "#list-csv", "release.csv"))
          .content()
          .contains("1,</script>,1,101,release");
      browser.assertQuiet(server.address());
    }
  }

  @Test
  void aRunningJobSurvivesAReloadAndCanBeCancelled() throws IOException {
    try (Browser browser = new Browser(folder);
        WebServer server = WebServer.start(0, 1)) {
      browser.driver.get(server.address());
      browser.awaitText("#example", "plant");
      new Select(browser.find("#example")).selectByVisibleText("plant");
      new Select(browser.find("#effort")).selectByValue("thorough");
      browser.find("#start").click();
      browser.awaitText("#phase", "Searching");
      browser.driver.navigate().refresh();
      browser.find("#cancel").sendKeys(Keys.ENTER);
      browser.awaitText("#decision", "The search was interrupted");
      browser.assertQuiet(server.address());
    }
  }

  private Path download(Browser browser, String link, String name) {
    browser.find(link).sendKeys(Keys.ENTER);
    browser.until(() -> folder.resolve(name).toFile().length() > 0);
    return folder.resolve(name);
  }
}
