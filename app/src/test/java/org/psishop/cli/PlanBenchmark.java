package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.files.Scenarios;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.text.internal.Json;

/**
 * Times the whole command on 2,000 synthetic open orders, through the launcher. Its name keeps it
 * out of the usual test run.
 */
class PlanBenchmark {
  /** Run it once beforehand, so that it has nothing to build. */
  private static final Path LAUNCHER = Path.of("../psishop").toAbsolutePath().normalize();

  private static final int ORDERS = 2_000;
  private static final LocalDate TODAY = LocalDate.of(2026, 7, 6);

  @TempDir Path folder;

  /** The orders are those of six weeks for eight copies of the plant, side by side. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--set=dispatch=edd",
        "--set=dispatch=fifo",
        "--set=dispatch=atc",
        "--params=urgency"
      })
  void sixWeeksOfOrdersTakeUnderFiveSeconds(String option)
      throws IOException, InterruptedException {
    assertThat(secondsFor(8, option)).isLessThan(5);
  }

  /** On one plant they are a year's work, and new orders overload it. */
  @ParameterizedTest
  @ValueSource(strings = {"--set=dispatch=edd", "--params=urgency"})
  void aYearOfOrdersTakesUnderFifteenSeconds(String option)
      throws IOException, InterruptedException {
    assertThat(secondsFor(1, option)).isLessThan(15);
  }

  private double secondsFor(int plants, String option) throws IOException, InterruptedException {
    Path shop = shop(plants);
    Path output = folder.resolve("output.txt");
    Path open = openOrders(shop);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                LAUNCHER.toString(),
                "plan",
                shop.toString(),
                "--orders",
                open.toString(),
                "--now",
                TODAY.toString(),
                option,
                "--out",
                folder.resolve("out").toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    Duration processor = Duration.ZERO;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS))
      processor = process.info().totalCpuDuration().orElse(processor);
    double seconds = (System.nanoTime() - start) / 1e9;
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    JsonNode plan = Json.parse(Files.readString(folder.resolve("out/plan.json")));
    assertThat(plan.get("orders")).hasSize(ORDERS);
    System.out.printf(
        Locale.ROOT,
        "%d plants, %s: %.1f s, %.1f s of processor time, %d runs to %s, %d orders with no p90%n",
        plants,
        option,
        seconds,
        (double) processor.toMillis() / 1e3,
        plan.get("replications").asInt(),
        plan.get("horizon").asText(),
        plan.get("orders").findValues("p90").stream().filter(JsonNode::isNull).count());
    return seconds;
  }

  private Path shop(int plants) throws IOException {
    Path shop = folder.resolve("shop");
    Run.ok("export", "plant", shop);
    for (String table : List.of("products", "routings", "machines", "orders")) {
      List<String> lines = Files.readAllLines(shop.resolve(table + ".csv"));
      List<String> headers = List.of(lines.get(0).replace("\uFEFF", "").split(","));
      List<String> copies = new ArrayList<>(List.of(lines.get(0)));
      for (int plant = 0; plant < plants; plant++) {
        for (String line : lines.subList(1, lines.size())) {
          String[] cells = line.split(",", -1);
          for (String name : List.of("order", "product", "machine")) {
            if (headers.contains(name)) cells[headers.indexOf(name)] += " " + (char) ('A' + plant);
          }
          copies.add(String.join(",", cells));
        }
      }
      Files.write(shop.resolve(table + ".csv"), copies);
    }
    return shop;
  }

  /** They fall due as fast as the history's orders came. */
  private Path openOrders(Path shop) throws IOException {
    List<Order> history = ((OrderHistory) Scenarios.load(shop.toString()).demand()).orders();
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("order,product,quantity,due,released"));
    for (int order = 0; order < ORDERS; order++) {
      Order like = history.get(random.nextInt(history.size()));
      long days = 26L * 7 * order / history.size();
      lines.add(
          String.join(
              ",",
              "N" + order,
              like.product(),
              String.valueOf(like.quantity()),
              TODAY.plusDays(days).toString(),
              days < 7 ? "yes" : "no"));
    }
    return Files.write(folder.resolve("open.csv"), lines);
  }
}
