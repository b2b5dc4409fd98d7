package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psishop.files.Scenarios;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.text.internal.Json;

/**
 * Times whole commands on 2,000 synthetic open orders, each in a new JVM. Its name keeps it out of
 * the usual test run.
 */
class PlanBenchmark {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path LAUNCHER = ROOT.resolve("psishop");
  private static final String RELEASE_1_1 = "298fe55";
  private static final int REPEATS = Integer.getInteger("repeats", 5);
  private static final int ORDERS = 2_000;
  private static final LocalDate TODAY = LocalDate.of(2026, 7, 6);

  @TempDir Path folder;

  /** The orders are those of six weeks for eight copies of the plant, side by side. */
  @Test
  void aPlanGets199RunsInTheTimeThatRelease11TakesFor39() throws Exception {
    Path released = Files.createDirectories(ROOT.resolve(".build/release-1.1"));
    seconds("git", "-C", ROOT, "archive", "-o", folder.resolve("release.tar"), RELEASE_1_1);
    seconds("tar", "-xf", folder.resolve("release.tar"), "-C", released);
    Path shop = shop(8);
    Path open = openOrders(shop);
    Function<Path, List<Object>> plan =
        launcher ->
            List.of(
                launcher,
                "plan",
                shop,
                "--orders",
                open,
                "--now",
                TODAY,
                "--out",
                folder.resolve("out"));

    double ratio =
        ratio(
            "plan --out, over that of 1.1.0",
            plan.apply(released.resolve("psishop")),
            plan.apply(LAUNCHER));
    assertThat(
            Json.parse(Files.readString(folder.resolve("out/plan.json")))
                .get("replications")
                .asInt())
        .isEqualTo(199);
    assertThat(ratio).isLessThanOrEqualTo(1);
  }

  @Test
  void aLargeShopsQuoteTakesAtMostTwoPlans() throws Exception {
    Path shop = LargeShop.write(folder.resolve("large"), TODAY, ORDERS);
    assertThat(quoteOverPlan("large shop", shop, TODAY)).isLessThanOrEqualTo(2);
  }

  @Test
  void soDoesThatOfTheShopLearnedFromItsTrace() throws Exception {
    Path trace = folder.resolve("trace");
    Path learned = folder.resolve("learned");
    int cut = 3_800;
    Run.ok(
        "simulate",
        LargeShop.write(folder.resolve("large"), TODAY, ORDERS),
        "--replications",
        2,
        "--trace",
        trace);
    Run.ok(
        "learn",
        trace.resolve("operations.csv"),
        "--orders",
        trace.resolve("orders.csv"),
        "--until",
        cut,
        "--out",
        learned);
    assertThat(quoteOverPlan("learned shop", learned, cut)).isLessThanOrEqualTo(2);
  }

  private double quoteOverPlan(String name, Path shop, Object now) throws Exception {
    return ratio(
        name + ": quote over plan",
        List.of(LAUNCHER, "plan", shop, "--now", now),
        List.of(LAUNCHER, "quote", shop, "--now", now, "--product", "P3", "--quantity", 10));
  }

  /**
   * The second command's median time over the first's. They take turns, so that noise hits both.
   */
  private double ratio(String title, List<Object> first, List<Object> second) throws Exception {
    seconds(first.get(0), "--version");
    seconds(second.get(0), "--version");
    double[][] times = new double[2][REPEATS];
    for (int turn = 0; turn < REPEATS; turn++) {
      times[0][turn] = seconds(first.toArray());
      times[1][turn] = seconds(second.toArray());
    }
    Stream.of(times).forEach(Arrays::sort);
    double below = times[0][REPEATS / 2];
    double above = times[1][REPEATS / 2];
    System.out.printf(
        Locale.ROOT, "%s: %.1f s / %.1f s = %.2f%n", title, above, below, above / below);
    return above / below;
  }

  private double seconds(Object... command) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("JAVA_OPTS", "-Xmx512m");
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    assertThat(status).as(Files.readString(output)).isZero();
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
