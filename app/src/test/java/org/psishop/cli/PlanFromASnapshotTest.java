package org.psishop.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts a replay at several moments, writes only the basic columns, and plans from there. */
class PlanFromASnapshotTest {
  private static final String HEADER = "order,product,quantity,arrival,due,released,step,started\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "false, release_at=any",
    "true, release_at=any",
    "false, release_at=Mon-Fri 06:00",
    "true, dispatch=atc"
  })
  void aDatedShopWithShiftsGoesOnAsInTheUnbrokenRun(boolean hasHistory, String setting)
      throws IOException {
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Files.writeString(
        shop.resolve("settings.csv"),
        "setting,value\ntime_unit,hour\nhours,Mon-Fri 06:00-22:00\nclosed,2026-07-15\n");
    Files.writeString(
        shop.resolve("machines.csv"),
        "machine,count,hours\nSaw,1,Mon-Fri 06:00-14:00\nMill,2,\nDrill,1,Mon-Thu 10:00-22:00\n");
    Files.writeString(
        shop.resolve("products.csv"),
        """
        product,route,holding_cost,backlog_cost,wip_cap,release_lead
        Shaft,Saw:0.5 > Mill:2.25 > Drill:0.75,1,9,4,40
        Cover,Mill:1.5 > Drill:0.4 > Mill:1,2,6,3,30
        """);
    Path book = Files.writeString(folder.resolve("book.csv"), book());
    if (hasHistory) Files.copy(book, shop.resolve("orders.csv"));
    Run.ok(
        "simulate",
        shop,
        "--orders",
        book,
        "--set",
        setting,
        "--trace",
        folder.resolve("trace"),
        "--threads",
        1);
    List<Map<String, String>> orders = rows(folder.resolve("trace/orders.csv"));
    List<Map<String, String>> operations = rows(folder.resolve("trace/operations.csv"));

    // In a shift, at night, on a Sunday, on the closed day, and at the time of a list.
    for (String now :
        List.of(
            "2026-07-08 11:20",
            "2026-07-09 23:30",
            "2026-07-12 12:00",
            "2026-07-15 09:00",
            "2026-07-17 06:00")) {
      Path open =
          Files.writeString(
              folder.resolve("open.csv"), openAt(now, rows(book), orders, operations));
      JsonNode plan =
          Run.json(
              "plan",
              shop,
              "--orders",
              open,
              "--now",
              now,
              "--set",
              setting,
              "--demand",
              hasHistory ? 0 : 1,
              "--threads",
              1);

      assertThat(plan.get("replications").asInt()).isOne();
      Map<String, String> finishes = new HashMap<>();
      plan.get("orders")
          .forEach(
              own ->
                  finishes.put(
                      own.get("order").asText(), own.at("/finish/p50").asText().replace('T', ' ')));
      assertThat(orders)
          .filteredOn(own -> own.get("finish_date").compareTo(now) > 0)
          .hasSizeGreaterThan(5)
          .allSatisfy(
              own ->
                  assertThat(finishes.get(own.get("order")))
                      .as("%s at %s", own.get("order"), now)
                      .isEqualTo(own.get("finish_date")));
    }
  }

  @Test
  void anOperationWhoseTimeIsUpHasGoneOnToItsOutsideStep() throws IOException {
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Files.writeString(shop.resolve("products.csv"), "product,holding_cost,backlog_cost\nA,1,5\n");
    Files.writeString(
        shop.resolve("routings.csv"),
        "product,step,machine,time,wait\nA,10,Saw,2,\nA,20,,,9\nA,30,Mill,3,\n");
    Path open = Files.writeString(folder.resolve("open.csv"), HEADER + "1,A,1,0,30,yes,10,4\n");

    assertThat(
            Run.json("plan", shop, "--orders", open, "--now", 10)
                .at("/orders/0/finish/p50")
                .asDouble())
        .isEqualTo(18);
  }

  @Test
  void theExtraColumnsAndTheSetUpPlaceAnOrderOnItsMachine() throws IOException {
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Files.writeString(
        shop.resolve("products.csv"),
        "product,route,holding_cost,backlog_cost\nRed,Mill:4,1,5\nBlue,Mill:4,1,5\n");
    Files.writeString(shop.resolve("machines.csv"), "machine,count\nMill,2\n");
    Files.writeString(
        shop.resolve("changeovers.csv"),
        "machine,from,to,time\nMill,Red,Blue,5\nMill,Blue,Red,5\n");
    Path open =
        Files.writeString(
            folder.resolve("open.csv"),
            """
            order,product,due,released,step,started,step_reached,at_machine
            running,Red,30,2,1,8,2,Mill #2
            second,Blue,20,4,1,,7,
            first,Blue,40,3,1,,5,
            """);
    JsonNode plan =
        Run.json(
            "plan",
            shop,
            "--orders",
            open,
            "--now",
            10,
            "--set",
            "dispatch=fifo",
            "--set-up",
            "Mill=Blue");

    assertThat(plan.get("orders").findValuesAsText("order"))
        .containsExactly("second", "running", "first");
    assertThat(plan.get("orders").findValuesAsText("p50")).containsExactly("18.0", "17.0", "14.0");
  }

  private static String book() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("order,product,quantity,arrival,due\n");
    for (int order = 0; order < 50; order++) {
      LocalDateTime arrival = LocalDateTime.of(2026, 7, 6, 6, 0).plusMinutes(420L * order);
      text.append(
          "O%d,%s,%d,%s,%s\n"
              .formatted(
                  order,
                  random.nextBoolean() ? "Shaft" : "Cover",
                  1 + random.nextInt(5),
                  arrival,
                  arrival.toLocalDate().plusDays(1 + random.nextInt(6))));
    }
    return text.toString();
  }

  /** Finished orders stay in, because until their due date they count against a cap. */
  private static String openAt(
      String now,
      List<Map<String, String>> book,
      List<Map<String, String>> orders,
      List<Map<String, String>> operations) {
    StringBuilder text = new StringBuilder(HEADER);
    for (Map<String, String> given : book) {
      String id = given.get("order");
      boolean released =
          orders.stream()
              .anyMatch(
                  own -> own.get("order").equals(id) && own.get("release_date").compareTo(now) < 0);
      String progress =
          !released
              ? "no,,"
              : operations.stream()
                  .filter(
                      own -> own.get("order").equals(id) && own.get("end_date").compareTo(now) > 0)
                  .findFirst()
                  .map(
                      own ->
                          "yes,"
                              + own.get("step")
                              + ","
                              + (own.get("start_date").compareTo(now) < 0
                                  ? own.get("start_date")
                                  : ""))
                  .orElse("yes,done,");
      text.append(
              String.join(
                  ",",
                  id,
                  given.get("product"),
                  given.get("quantity"),
                  given.get("arrival"),
                  given.get("due"),
                  progress))
          .append('\n');
    }
    return text.toString();
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
    String[] headers = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, headers.length)
                    .boxed()
                    .collect(toMap(column -> headers[column], column -> cells[column])))
        .toList();
  }
}
