package org.psishop.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psishop.dist.Installation.JAVA_HOME;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@EnabledIf(value = "isLinkedFromThisJdk", disabledReason = "needs -Pruntime, without runtime.jmods")
class RuntimeZipIT implements ZipContract {
  private static Installation installed;

  static boolean isLinkedFromThisJdk() {
    return Path.of(System.getProperty("runtime.jmods", "")).equals(JAVA_HOME.resolve("jmods"));
  }

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installed = Installation.unpack("runtime.zip", folder);
  }

  @Override
  public Installation installed() {
    return installed;
  }

  @Test
  void prefersItsRuntimeToJavaHome() throws Exception {
    assertThat(installed.with("JAVA_HOME", "/no/jdk").psishop("--version").ok())
        .startsWith("psishop ");
  }

  @Test
  void holdsNoSymbolicLinks() throws Exception {
    try (Stream<Path> files = Files.walk(installed.home())) {
      assertThat(files).noneMatch(Files::isSymbolicLink);
    }
  }

  @Test
  void readsShiftJisAndWritesAndReadsAWorkbook() throws Exception {
    Files.writeString(
        installed.workingFolder().resolve("japanese.csv"),
        """
        product,route,holding_cost,backlog_cost,demand
        ブラケット,切断:3 > フライス盤:6,2,9,0.08
        ハウジング,フライス盤:7 > ボール盤:4,3,6,0.05
        """,
        Charset.forName("Shift_JIS"));

    installed.psishop("export", "japanese.csv", "japanese.xlsx").ok();

    assertThat(installed.psishop("check", "japanese.xlsx").ok()).contains("フライス盤");
  }

  @Test
  void readsAnOldWorkbook() throws Exception {
    Path workbook = Path.of("src/test/resources/shop.xls").toAbsolutePath();

    assertThat(installed.psishop("check", workbook.toString()).ok()).isNotEmpty();
  }

  @Test
  void readsTheNamesOfMonthsInSevenLanguages() throws Exception {
    Path shop = Files.createDirectory(installed.workingFolder().resolve("months"));
    Files.writeString(
        shop.resolve("products.csv"), "product,route,holding_cost,backlog_cost\nGear,Saw:3,2,9\n");
    Files.writeString(shop.resolve("settings.csv"), "setting,value\ntime_unit,hour\n");
    Files.writeString(
        shop.resolve("orders.csv"),
        """
        product,arrival,due
        Gear,5 January 2026,20 January 2026
        Gear,6 Januar 2026,21 Januar 2026
        Gear,7 janvier 2026,22 janvier 2026
        Gear,8 enero 2026,23 enero 2026
        Gear,9 gennaio 2026,24 gennaio 2026
        Gear,12 januari 2026,27 januari 2026
        Gear,13 janeiro 2026,28 janeiro 2026
        """);

    installed.psishop("export", "months", "clean").ok();

    assertThat(installed.workingFolder().resolve("clean/orders.csv")).content().hasLineCount(8);
  }

  @Test
  void servesItsPage() throws Exception {
    Process server = installed.command(installed.launcher(), "serve", "--port", "0").start();
    // Ends the wait for the first line, should it never come.
    CompletableFuture.delayedExecutor(60, TimeUnit.SECONDS).execute(server::destroyForcibly);
    try {
      String greeting = server.inputReader().readLine();
      assertThat(greeting).startsWith("psishop is at http://127.0.0.1:");
      URI address = URI.create(greeting.replaceAll(".*(http\\S+).*", "$1"));

      HttpResponse<String> page =
          HttpClient.newHttpClient()
              .send(
                  HttpRequest.newBuilder(address).timeout(Duration.ofSeconds(30)).build(),
                  HttpResponse.BodyHandlers.ofString());

      assertThat(page.statusCode()).isEqualTo(200);
      assertThat(page.body()).contains("psishop");
    } finally {
      server.destroyForcibly().waitFor();
    }
  }
}
