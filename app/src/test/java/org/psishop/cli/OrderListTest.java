package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.files.Reading;
import org.psishop.files.Scenarios;
import org.psishop.planning.Planner;
import org.psishop.shop.Operation;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Json;

/** Plans synthetic order lists in the layouts that systems write. */
class OrderListTest {
  private static final String NOW = "2026-03-02 08:00";
  private static final String HEADER =
      "Order,Product,Quantity,Order Date,Due Date,Step,Work Centre,Planned Hours,Operation Status";

  @TempDir Path folder;

  /** Each holds one order: sawn, with four hours of milling and one of packing left. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER
            + "|A,Plate,10,2026-02-23,2026-03-06,10,Saw,2,Finished|,,,,,20,Mill,4,Ready|,,,,,30,Pack,1,Blocked",
        HEADER
            + "|A,Plate,10,2026-02-23,2026-03-06,30,Pack,1,|A,Plate,10,2026-02-23,2026-03-06,10,Saw,2,Done|A,Plate,10,2026-02-23,2026-03-06,20,Mill,4,|Total,,10,,,,,7,",
        HEADER
            + "|A,Plate,10,2026-02-23,2026-03-06,10,Mill,4,Ready|,,,,,20,Drill,3,Cancelled|,,,,,30,Saw,2,Finished|,,,,,40,Pack,1,Ready",
        "Job,Part,Qty,Due,Status,Machine,Run Time (min/pc),Setup"
            + " (min)|A,Plate,10,2026-03-06,Complete,Saw,9,30|A,Plate,10,2026-03-06,Open,Mill,18,60|A,Plate,10,2026-03-06,Open,Pack,6,",
        "Job,Part,Qty,Due,Machine,Minutes per piece,Op"
            + " Complete,Material|A,Plate,10,2026-03-06,Saw,12,Y,Bar|A,Plate,10,2026-03-06,Saw,12,Y,Pin|A,Plate,10,2026-03-06,Mill,24,N,Bar|A,Plate,10,2026-03-06,Mill,24,N,Pin|A,Plate,10,2026-03-06,Pack,6,N,Bar",
        "Job,Part Description,Est_Required_Qty,WC_Vendor,Sequence,Promised_Date,Est Total"
            + " Hours,Status,Status|A,Plate,10,Saw,0,2026-03-06,2,Active,C|A,Plate,10,Mill,1,2026-03-06,4,Active,O|A,Plate,10,Pack,2,2026-03-06,1,Active,O|B,Plate,10,Mill,0,2026-03-03,4,Canceled,O|C,Plate,10,Mill,0,2026-03-03,4,Closed,O",
        "Reference,Product,Quantity To Produce,Deadline,State,Work Orders/Work Center,Work"
            + " Orders/Expected Duration,Work Orders/Status|In Progress"
            + " (1),,10,,,,,|A,Plate,10,2026-03-06 12:00:00,In"
            + " Progress,Saw,120,Finished|,,,,,Mill,240,Waiting for components|,,,,,Pack,60,Waiting"
            + " for another WO",
        "Job,Part,Qty,Due,Machine,Time,Op"
            + " Done|A,Plate,10,2026-03-06,Saw,2,x|A,Plate,10,2026-03-06,Mill,3.875,|A,Plate,10,2026-03-06,Pack,1.125,|Page"
            + " 1 of 1",
        "Job,Part,Qty,Due,Status,Machine,Hours,Closed|A,Plate,10,2026-03-06,Open,Saw,2,Y|A,Plate,10,2026-03-06,Open,Mill,4,N|A,Plate,10,2026-03-06,Open,Pack,1,N",
        "Job,Part,Qty,Due,Machine,Total Hours,Setup"
            + " Hours,Done|A,Plate,10,2026-03-06,Saw,2,1,x|A,Plate,10,2026-03-06,Mill,4,1,|A,Plate,10,2026-03-06,Pack,1,0,",
        "Job,Part,Qty,Due,Machine,Hours,Actual Start,Actual"
            + " End|A,Plate,10,2026-03-06,Saw,2,2026-02-27 08:00,2026-02-27"
            + " 10:00|,,,,Mill,4,,|,,,,Pack,1,,|Z,Pin,1,2026-02-27,Saw,1,2026-02-26"
            + " 08:00,2026-02-26 09:00|,,,,Pack,1,2026-02-26 09:00,2026-02-26 10:00",
        HEADER
            + "|A,Plate,10,2026-02-23,2026-03-06,10,Saw,2,CNF|,,,,,20,Mill,4,CRTD|,,,,,30,Pack,1,REL",
        "Manufacturing Order,Product,Original Production Quantity,Manufacturing Order/Deadline,Work"
            + " Center,Expected"
            + " Duration,Status|A,Plate,10,2026-03-06,Pack,60,Blocked|A,Plate,10,2026-03-06,Mill,240,To"
            + " Do|A,Plate,10,2026-03-06,Saw,120,Finished",
        "Auftrag;Artikel;Menge;Liefertermin;Vorgang;Arbeitsplatz;Vorgabezeit"
            + " (h);Vorgangsstatus|A;Plate;10;13.03.2026;0010;Saw;2,0;fertig|A;Plate;10;13.03.2026;0020;Mill;4,0;offen|A;Plate;10;13.03.2026;0030;Pack;1,0;offen"
      })
  void everyLayoutGivesTheSamePlan(String rows) {
    Outcome plan = Outcome.plan(file("export.csv", rows), NOW);
    assertThat(plan.orders()).containsExactly("A");
    assertThat(plan.jobs("A")).containsExactly("Mill", "Pack");
    assertThat(plan.end("A")).isEqualTo("03-02 13:00");
    assertThat(plan.order("A").get("status").asText()).isEqualTo("inside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Hours|A,Plate,10,2026-03-06,Saw,0.1|B,Plate,90,2026-03-06,Saw,0.1                   # small and large lots have the same times
          Hours,Step,Line|A,Plate,10,2026-03-06,Saw,1,10,1|A,Plate,10,2026-03-06,Saw,1,10,2   # counts as further work
          Hours,Lead Days|A,Plate,10,2026-03-06,Saw,1,10                                      # has hours and no vendor
          Hours,Operation End|A,Plate,10,2026-03-06,Saw,1,2026-02-27 10:00                    # may be a schedule
          Hours,Qty Complete|A,Plate,10,2026-03-06,Saw,1,10|A,Plate,10,2026-03-06,Mill,1,0    # pieces that may be done
          Hours,Operation Status|A,Plate,10,2026-03-06,Saw,1,Running                          # no file says since when
          Hours,Operation Status|A,Plate,10,2026-03-06,Saw,1,On hold                          # an operation is on hold
          """)
  void whatCouldBeReadAnotherWayIsAWarning(String rows, String text) {
    assertThat(
            Outcome.plan(file("export.csv", "Order,Product,Quantity,Due,Machine," + rows), NOW)
                .warnings())
        .contains(text);
  }

  @Test
  void aBadRowSetsItsOrderApartAndNoOther() {
    Outcome plan =
        Outcome.plan(
            file(
                "export.csv",
                HEADER
                    + "|A,Plate,10,2026-02-23,2026-03-06,10,Saw,2,|,,,,,20,Mill,four,|B,Plate,-1,2026-02-23,2026-03-06,10,Saw,2,|C,Pin,1,2026-02-23,2026-03-06,,,,|D,Plate,1,2026-02-23,2026-03-06,10,Saw,2,"),
            NOW);
    assertThat(plan.orders()).containsExactly("D");
    assertThat(plan.all("unusable").map(own -> own.get("row") + " " + own.get("cause").asText()))
        .satisfiesExactly(
            cause -> assertThat(cause).startsWith("2 in row 3, Planned Hours: 'four'"),
            cause -> assertThat(cause).startsWith("4 Quantity: '-1'"),
            cause -> assertThat(cause).startsWith("5 it has no operations"));
  }

  @Test
  void anUnknownExportGetsOneMessageWhoseOptionsMakeItPlan() {
    Path export =
        file(
            "export.csv",
            "Lotto,Cliente,Codice,Pezzi,Inserito,Scadenza,Reparto,Ore,Avanzamento|L1,Rossi,Plate,10,2026-02-20,2026-03-06,Saw,2.5,Done|L1,Rossi,Plate,10,2026-02-20,2026-03-06,Mill,4,Open"
                + "|L2,Rossi,Pin,4,2026-02-23,2026-03-09,Saw,1,Open|L2,Rossi,Pin,4,2026-02-23,2026-03-09,Mill,0.5,Open|L3,Rossi,Plate,6,2026-02-24,2026-03-10,Saw,1.5,Open|L3,Rossi,Plate,6,2026-02-24,2026-03-10,Mill,3,Open");
    List<String> errors =
        Run.of("plan", export, "--now", NOW)
            .err()
            .lines()
            .filter(line -> line.startsWith("error:"))
            .toList();
    assertThat(errors).singleElement().asString().contains("machine is 'Reparto' (Saw, Mill)");
    String[] options = errors.get(0).replaceFirst(".* add ", "").split(" ", -1);
    assertThat(options)
        .contains(
            "order=Lotto",
            "product=Codice",
            "quantity=Pezzi",
            "arrival=Inserito",
            "due=Scadenza",
            "time=Ore",
            "operation_status=Avanzamento");
    Outcome plan = Outcome.plan(export, NOW, (Object[]) options);
    assertThat(plan.end("L1")).isEqualTo("03-02 12:00");
    assertThat(plan.warnings())
        .contains("'Ore' has no unit, and is read as hours for the whole order");

    Path shop = folder.resolve("shop");
    Run.ok(
        Stream.concat(
                Stream.of("import", export, "--out", shop, "--set", "source_time_unit=minute"),
                Stream.of(options))
            .toArray());
    for (Outcome later :
        List.of(Outcome.plan(shop, NOW), Outcome.plan(shop, NOW, "--orders", export))) {
      assertThat(later.end("L1")).isEqualTo("03-02 08:04");
      assertThat(later.warnings()).doesNotContain("unit,", "no table has");
    }
  }

  @Test
  void odoosDefaultColumnsGetTheNamesOfThoseToAdd() {
    Run run =
        Run.of(
            "check",
            file(
                "mo.csv",
                "Reference,Start,Product,Quantity To Produce,Expected"
                    + " Duration,State|MO/1,2026-03-02 08:00:00,Plate,10,315,Confirmed"));
    assertThat(run.err())
        .contains(
            "Deadline",
            "Work Orders/Work Center",
            "Work Orders/Expected Duration",
            "Work Orders/Status");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          Material Comes   # 2026-03-05 # 2026-02-01     # missing or late material in 1 row (A: '2026-03-05')
          Component Supply # Available  # Exp 03/20/2026 # missing or late material in 1 row (B: 'Exp 03/20/2026')
          Ready From       # 2026-02-05 # 2026-03-09     # a date that is still to come
          Qty Produced     # 4          # 0              # pieces that may be done in 1 row (A: '4')
          Belongs To       # B          # S-17           # another open order in 1 row (A: 'B')
          Priority Class   # Normal     # Urgent         # its priorities differ (Normal, Urgent)
          """)
  void aColumnThatIsNotReadButMattersIsAWarningOnEveryWayIn(
      String header, String first, String second, String text) {
    Path export =
        file(
            "export.csv",
            HEADER
                + ","
                + header
                + "|A,Plate,10,2026-02-23,2026-03-06,10,Saw,2,,"
                + first
                + "|B,Plate,10,2026-02-23,2026-03-06,10,Saw,2,,"
                + second);
    Path plain =
        file(
            "plain.csv",
            "order,product,quantity,due,"
                + header
                + "|A,Plate,10,2026-03-06,"
                + first
                + "|B,Plate,10,2026-03-06,"
                + second);
    Path shop = folder.resolve("shop");
    Run.ok("import", export, "--out", shop);
    for (Outcome plan :
        List.of(
            Outcome.plan(export, NOW),
            Outcome.plan(shop, NOW),
            Outcome.plan(shop, NOW, "--orders", export),
            Outcome.plan(shop, NOW, "--orders", plain)))
      assertThat(plan.warnings()).contains("'" + header + "' is not read", text);
    assertThat(Run.of("release", export, "--now", NOW, "--quiet").err()).contains(text);
  }

  @Test
  void columnsThatChangeNothingAreNoWarningAndAnOldExportIs() {
    Path export =
        file(
            "orders 2026-03-02.csv",
            HEADER
                + ",Customer,Priority,Price,Material"
                + " Date|A,Plate,10,2026-02-23,2026-03-26,10,Saw,2,,Acme,Normal,3,2026-02-01|B,Plate,10,2026-02-23,2026-03-26,10,Saw,2,,Best,Normal,4,");
    assertThat(Outcome.plan(export, NOW).warnings()).doesNotContain("not read", "old export");
    assertThat(Outcome.plan(export, "2026-03-12 08:00").warnings())
        .contains("old export: it is of 2026-03-02, 10 days ago");
  }

  @Test
  void aSubcontractorHasNoQueueAndKeepsItsOwnHours() {
    Path export =
        file(
            "export.csv",
            HEADER
                + "|A,Plate,1,2026-02-23,2026-03-26,10,Outsourced,40,|B,Plate,1,2026-02-23,2026-03-26,10,Outsourced,40,|C,Pin,1,2026-02-23,2026-03-26,10,Saw,1,");
    Outcome plan = Outcome.plan(export, NOW, "--set", "hours=Mon-Fri 06:00-22:00");
    assertThat(List.of(plan.finish("A"), plan.finish("B"))).containsOnly("03-09 08:00");
    assertThat(plan.warnings()).contains("'Outsourced' is done outside");
    file("machines.csv", "machine,outside,time_cv|Outsourced,no,0");
    assertThat(Outcome.plan(folder, NOW).finish("B")).isEqualTo("03-13 16:00");
  }

  @Test
  void anExportInAnotherZoneIsConvertedOnce() {
    Path export =
        file(
            "export.csv",
            HEADER
                + ",Operation Start|A,Plate,1,2026-02-23,2026-03-06"
                + " 18:00,10,Saw,4,Running,2026-03-02 15:00");
    Path shop = folder.resolve("shop");
    Run.ok(
        "import",
        export,
        "--out",
        shop,
        "--set",
        "time_zone=America/Chicago",
        "--set",
        "source_time_zone=UTC");
    for (Outcome plan :
        List.of(
            Outcome.plan(shop, "2026-03-02 10:00"),
            Outcome.plan(shop, "2026-03-02T16:00Z", "--orders", export))) {
      assertThat(plan.end("A")).isEqualTo("03-02 13:00");
      assertThat(Outcome.brief(plan.order("A").get("due"))).isEqualTo("03-06 12:00");
    }
  }

  @Test
  void costsFollowFromAValueARateAndHowMuchWorseLateIs() {
    Outcome check =
        Outcome.of(
            "check",
            "order-list",
            "--set",
            "unit_value=104.357",
            "--set",
            "holding_rate=10%",
            "--set",
            "late_factor=8");
    // A year has 2,087.14 working hours.
    assertThat(check.product("Shaft").get("holding_cost").asDouble())
        .isCloseTo(0.005, within(1e-7));
    assertThat(check.product("Shaft").get("backlog_cost").asDouble()).isCloseTo(0.04, within(1e-6));
    assertThat(check.warnings()).doesNotContain("cost");
    Path products = file("shop.csv", "product,route,demand,unit_value|Plate,Saw:1,0.1,876.6");
    Outcome valued = Outcome.of("check", products, "--set", "time_unit=hour");
    assertThat(valued.product("Plate").get("backlog_cost").asDouble()).isCloseTo(0.1, within(1e-9));
    assertThat(valued.warnings()).contains("the backlog cost of 1 product");
  }

  @Test
  void aProductsTimesAreFittedToItsOrdersAndAQuoteSaysSo() {
    Path export =
        file(
            "export.csv",
            HEADER
                + "|A,Plate,10,2026-02-23,2026-03-06,10,Saw,2,Done|B,Plate,30,2026-02-24,2026-03-06,10,Saw,4,Done");
    assertThat(Scenarios.load(export.toString(), note -> {}).shop().products().get(0).route())
        .containsExactly(new Operation("Saw", 0.1, 1));
    assertThat(
            Outcome.of(
                    "quote",
                    export,
                    "--now",
                    NOW,
                    "--product",
                    "Plate",
                    "--quantity",
                    50,
                    "--demand",
                    0)
                .warnings())
        .contains("times scaled from theirs");
  }

  @Test
  void javaAndBothEnginesGiveTheCommandsPlan() throws IOException {
    JsonNode expected =
        Run.json(
                "plan",
                "order-list",
                "--now",
                "2026-07-06 08:00",
                "--set",
                "hours=Mon-Fri 07:00-16:00",
                "--replications",
                19)
            .get("orders");
    Planner planner =
        Planner.load(
                "order-list",
                null,
                "2026-07-06 08:00",
                Reading.plain().notesTo(note -> {}).set("hours", "Mon-Fri 07:00-16:00"))
            .replications(19);
    for (Engine engine : Engine.values())
      assertThat(Json.parse(planner.engine(engine).plan().toJson()).get("orders"))
          .isEqualTo(expected);
  }

  private Path file(String name, String rows) {
    return Rows.write(folder.resolve(name), rows);
  }
}
