package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psishop.files.Reading;
import org.psishop.files.Scenarios;
import org.psishop.shop.Product;

/** Imports synthetic exports, over several mornings and with a planner's edits in between. */
class ImportTest {
  private static final String MONDAY = "2026-03-02 08:00";
  private static final String TUESDAY = "2026-03-03 08:00";
  private static final String ODOO =
      "Reference,Product,Quantity To Produce,Created on,Deadline,State,Work Orders/Work Center,Work"
          + " Orders/Expected Duration,Work Orders/Status";
  private static final String FIRST =
      ODOO
          + "|MO/1,Plate,10,2026-02-23,2026-03-06,Confirmed,Saw,60,To"
          + " Do|,,,,,,Mill,240,Blocked|MO/2,Plate,10,2026-02-24,2026-03-09,Confirmed,Saw,60,To"
          + " Do|,,,,,,Mill,240,Blocked";
  private static final String SECOND =
      ODOO
          + "|MO/2,Plate,10,2026-02-24,2026-03-10,In Progress,Saw,60,Finished|,,,,,,Mill,300,To"
          + " Do|MO/3,Pin,5,2026-03-02,2026-03-11,Confirmed,Mill,120,To Do|,,,,,,Lathe,60,Blocked";

  @TempDir Path folder;

  @Test
  void anImportedShopPlansAndTunesAsItsExportDoes() {
    String now = "2026-07-06 08:00";
    assertThat(Run.ok("import", "order-list", "--out", shop()))
        .contains("6 products and 6 work centres");
    assertThat(Outcome.of("plan", shop(), "--now", now).result().get("orders"))
        .isEqualTo(Outcome.of("plan", "order-list", "--now", now).result().get("orders"));
    Outcome tuned = Outcome.of("tune", shop(), "--budget", 100, "--replications", 10);
    assertThat(tuned.result().get("cost"))
        .isNotNull()
        .isEqualTo(
            Outcome.of("tune", "order-list", "--budget", 100, "--replications", 10)
                .result()
                .get("cost"));
    assertThat(tuned.warnings()).contains("Correct first the setting hours");
  }

  @Test
  void aSecondImportAddsWhatIsNewAndKeepsEveryEdit() throws IOException {
    Run.ok(
        "import", file("monday.csv", FIRST), "--out", shop(), "--set", "hours=Mon-Fri 08:00-20:00");
    Rows.edit(shop().resolve("machines.csv"), "Mill,1,", "Mill,2,");
    Rows.edit(shop().resolve("machines.csv"), "assumed|", "assumed,Remark|");
    Rows.edit(
        shop().resolve("products.csv"),
        "Plate,0.5,2.5,,holding_cost backlog_cost route",
        "Plate,3,40,,");
    Rows.edit(shop().resolve("routings.csv"), "Plate,,20,,Mill,,0.4,", "Plate,,20,,Mill,1,0.3,");
    Rows.edit(shop().resolve("open.csv"), "MO/2,Plate,10,", "MO/2,Plate,8,");
    Run.ok("import", file("tuesday.csv", SECOND), "--out", shop());
    Run.ok("import", file("tuesday.csv", SECOND), "--out", shop());

    Outcome check = Outcome.of("check", shop());
    assertThat(check.machine("Mill").get("count").asInt()).isEqualTo(2);
    assertThat(check.product("Plate").get("backlog_cost").asInt()).isEqualTo(40);
    assertThat(check.product("Plate").get("route").asText()).isEqualTo("Saw:1 > Mill:4");
    assertThat(check.result().at("/history/orders").asInt()).isEqualTo(3);
    assertThat(check.warnings())
        .contains("2 work centres have one machine")
        .doesNotContain("the shop works");
    assertThat(shop().resolve("machines.csv")).content().contains("Remark");
    assertThat(shop().resolve("routings.csv")).content().contains("Mill,1,0.3");
    Outcome plan = Outcome.plan(shop(), TUESDAY);
    assertThat(plan.orders()).containsExactly("MO/2", "MO/3");
    assertThat(plan.order("MO/2").get("quantity").asInt()).isEqualTo(8);
    assertThat(plan.order("MO/2").get("due").asText()).isEqualTo("2026-03-10");
    assertThat(List.of(plan.end("MO/2"), plan.end("MO/3")))
        .containsExactly("03-03 13:00", "03-03 11:00");
  }

  @Test
  void savingInASpreadsheetIsNoEdit() throws IOException {
    Reading quiet = Reading.plain().notesTo(note -> {});
    quiet.importInto(shop(), file("monday.csv", FIRST));
    for (String table : List.of("open.csv", "routings.csv", "machines.csv"))
      Files.writeString(
          shop().resolve(table),
          Files.readString(shop().resolve(table))
              .replace(',', ';')
              .replace('.', ',')
              .replaceAll("2026-(\\d\\d)-(\\d\\d)", "$2.$1.2026"));
    assertThat(
            Outcome.of("import", file("tuesday.csv", SECOND), "--out", shop())
                .result()
                .get("kept_edits")
                .asInt())
        .isZero();
    assertThat(Outcome.plan(shop(), TUESDAY).end("MO/2")).isEqualTo("03-03 13:00");
  }

  @Test
  void aNewerExportBringsItsRoutesProductsAndCentresToAPlan() throws IOException {
    Run.ok("import", file("monday.csv", FIRST), "--out", shop());
    Path renamed = file("tuesday.csv", SECOND.replace("Mill", "Mill 5-axis"));
    assertThat(Outcome.of("plan", shop(), "--now", TUESDAY, "--orders", renamed).warnings())
        .contains(
            "routes of their orders: 'Pin'",
            "each: 'Mill 5-axis', 'Lathe'. Gone from the list: 'Mill'");
    Rows.edit(shop().resolve("machines.csv"), "Mill,1,,0.3,,,", "Mill 5-axis,2,,0.3,,Mill,");
    Outcome plan = Outcome.plan(shop(), TUESDAY, "--orders", renamed);
    assertThat(List.of(plan.end("MO/2"), plan.end("MO/3")))
        .containsExactly("03-03 13:00", "03-03 11:00");
    Run.ok("import", renamed, "--out", shop());
    assertThat(Outcome.plan(shop(), TUESDAY).result().get("schedule"))
        .isEqualTo(plan.result().get("schedule"));
  }

  @Test
  void aRenamedCentreCanBeJoinedToItsOldRowAfterTheImportThatAddedIt() throws IOException {
    Run.ok("import", file("monday.csv", FIRST), "--out", shop());
    Run.ok("import", file("tuesday.csv", SECOND.replace("Mill", "CNC")), "--out", shop());
    Rows.edit(shop().resolve("machines.csv"), "Mill,1,,0.3,,,", "Mill,2,,0.3,,CNC,");
    assertThat(Outcome.plan(shop(), TUESDAY).jobs("MO/3")).containsExactly("Mill", "Lathe");
    assertThat(Outcome.of("check", shop()).all("machines")).hasSize(3);
  }

  @Test
  void aLaterImportKeepsTheUnitTheOrderOfDatesAndCostsThatWereEditedUnderTheirMarks()
      throws IOException {
    Run.ok(
        "import",
        file("monday.csv", FIRST.replaceAll("2026-(\\d\\d)-(\\d\\d)", "$2/$1/2026")),
        "--out",
        shop());
    Rows.edit(shop().resolve("products.csv"), "Plate,0.5,2.5,", "Plate,1,9,");
    Path next =
        file("tuesday.csv", ODOO + "|MO/4,Plate,10,02/03/2026,10/03/2026,Confirmed,Saw,60,To Do");
    assertThat(Run.of("import", next, "--out", shop(), "--set", "time_unit=minute").err())
        .contains("are in hours");
    Run.ok("import", next, "--out", shop(), "--set", "unit_value=40");
    assertThat(Outcome.plan(shop(), TUESDAY).order("MO/4").get("due").asText())
        .isEqualTo("2026-03-10");
    assertThat(Outcome.of("check", shop()).product("Plate").get("backlog_cost").asInt())
        .isEqualTo(9);
  }

  @Test
  void odoosBillsAndWorkCentresGiveANewOrderOdoosOwnTimes() {
    Run.ok(
        "import",
        "--out",
        shop(),
        file(
            "Manufacturing Order (mrp.production).csv",
            ODOO
                + "|MO/1,[S] Shaft,20,2026-02-23,2026-03-06,Confirmed,Mill,190,To"
                + " Do|,,,,,,Oven,270,Blocked"),
        file(
            "Bill of Material (mrp.bom).csv",
            "Product,Quantity,Operations/Work Center,Operations/Manual Duration|[S]"
                + " Shaft,10,Mill,60|,,Oven,90|[P] Pin,1,Oven,90"),
        file(
            "Work Center (mrp.workcenter).csv",
            "Work Center,Time Efficiency,Setup Time,Cleanup Time,Product Capacities/Product,Product"
                + " Capacities/Capacity|Mill,80,30,10,,|Oven,100,0,0,[P] Pin,50|,,,,[S] Shaft,8"));
    List<Product> products = Scenarios.load(shop().toString(), note -> {}).shop().products();
    assertThat(60 * products.get(0).work(21)).isCloseTo(40 + 3 * 75 + 3 * 90, within(1e-6));
    assertThat(60 * products.get(1).work(51)).isCloseTo(2 * 90, within(1e-6));
    assertThat(Outcome.plan(shop(), MONDAY).end("MO/1")).isEqualTo("03-02 15:40");
  }

  @Test
  void trytonsTimesComeFromItsWorkCycles() {
    Run.ok(
        "import",
        "--out",
        shop(),
        file(
            "productions.csv",
            "Number,Reference,Product,Quantity,Planned Date,State"
                + " (string)|1,SO-700,Shaft,10,02/25/26,Done|2,,Shaft,20,02/26/26,Done|3,SO-701,Shaft,30,03/16/26,Running|,,Shaft,10,03/17/26,Request"),
        file(
            "works.csv",
            "Production,Operation,Work Center,State (string)|1 [SO-700],Cut,Saw,Done|1"
                + " [SO-700],Turn,Lathe,Done|2,Cut,Saw,Done|2,Turn,Lathe,Done|3"
                + " [SO-701],Cut,Saw,Finished|3 [SO-701],Turn,Lathe,Waiting"),
        file(
            "cycles.csv",
            "Work/Production/Number,Work/Operation,Work/Work Center,Duration,State"
                + " (string)|1,Cut,Saw,1800,Done|1,Turn,Lathe,3600,Done|1,Turn,Lathe,3600,Done|2,Cut,Saw,3600,Done|2,Turn,Lathe,10800,Done|2,Turn,Lathe,999,Cancelled"));
    Outcome plan = Outcome.plan(shop(), MONDAY);
    assertThat(plan.jobs("3")).containsExactly("Lathe");
    assertThat(List.of(plan.end("3"), plan.end("row 5")))
        .containsExactly("03-02 12:00", "03-02 14:00");
  }

  @Test
  void routingsWithNoTimesTakeThemFromTheReportsWhichShowProgressToo() {
    Run.ok(
        "import",
        "--out",
        shop(),
        file(
            "orders.csv",
            "order,product,quantity,arrival,due,status|A,Plate,10,2026-02-16,2026-02-27,Finished|B,Plate,20,2026-02-23,2026-03-06,Released"),
        file("routings.csv", "product,step,machine|Plate,10,Saw|Plate,20,Mill"),
        file(
            "reports.csv",
            "order,machine,start,end|B,Saw,2026-02-27 08:00,2026-02-27 10:00|A,Mill,2026-02-17"
                + " 15:00,2026-02-18 09:00|A,Saw,2026-02-17 08:00,2026-02-17 09:00"));
    Outcome plan = Outcome.plan(shop(), MONDAY);
    assertThat(plan.jobs("B")).containsExactly("Mill");
    assertThat(plan.end("B")).isEqualTo("03-02 12:00");
  }

  @Test
  void erpNextsJobCardsAddUpTheirTimeLogs() {
    Run.ok(
        "import",
        "--out",
        shop(),
        file(
            "Work Order.csv",
            "ID,Status,Item To Manufacture,Qty To Manufacture,Expected Delivery"
                + " Date|WO-1,Completed,Shaft,10,2026-02-27|WO-2,Not Started,Shaft,20,2026-03-06"),
        file(
            "Job Card.csv",
            "ID,Work Order,Operation,Workstation,Status,From Time (Time Logs),To Time (Time"
                + " Logs),Time In Mins (Time Logs)|JC-1,WO-1,Turn,Lathe,Completed,2026-02-24"
                + " 08:00:00,2026-02-24 09:00:00,60|,,,,,2026-02-25 08:00:00,2026-02-25"
                + " 08:30:00,30"));
    assertThat(Outcome.plan(shop(), MONDAY).end("WO-2")).isEqualTo("03-02 11:00");
  }

  @Test
  void ofTwoDaysExportsTheLaterIsOpenAndWhatIsGoneIsHistory() {
    Outcome imported =
        Outcome.of(
            "import",
            file("orders 2026-03-03.csv", SECOND),
            file("orders 2026-03-02.csv", FIRST),
            "--out",
            shop());
    assertThat(imported.result().get("finished_orders").asInt()).isEqualTo(1);
    assertThat(Outcome.plan(shop(), TUESDAY).orders()).containsExactly("MO/2", "MO/3");
  }

  @Test
  void anImportThatFailsOrWouldLoseATableWritesNothing() {
    assertThat(Run.of("import", file("empty.csv", ODOO), "--out", shop()).err())
        .contains("has no orders");
    assertThat(shop()).doesNotExist();
    file("shop/machines.xlsx", "");
    assertThat(Run.of("import", file("monday.csv", FIRST), "--out", shop()).err())
        .contains("save it as machines.csv");
    assertThat(shop().toFile().list()).containsExactly("machines.xlsx");
  }

  private Path shop() {
    return folder.resolve("shop");
  }

  private Path file(String name, String rows) {
    return Rows.write(folder.resolve(name), rows);
  }
}
