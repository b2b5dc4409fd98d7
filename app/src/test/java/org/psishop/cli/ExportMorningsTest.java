package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans and checks synthetic cases, each with one situation from a real export. */
class ExportMorningsTest {
  private static final String MARCH = "2026-03-02 08:00";
  private static final String NOVEMBER = "2026-11-20 10:00";

  @Test
  void odoosMinutesAreForTheWholeOrderAndFinishedOperationsAreOver() {
    Outcome plan = fromTheExport("odoo-one-file", MARCH);
    assertThat(plan.jobs("MO/1")).containsExactly("Mill", "Pack");
    assertThat(List.of(plan.end("MO/1"), plan.end("MO/2")))
        .containsExactly("03-02 12:30", "03-02 14:30");
    assertThat(plan.warnings()).contains("the costs of 1 product", "an order list of Odoo");
  }

  @Test
  void jobBossRepeatsOperationsForEachMaterialAndItsVendorsTakeLeadDays() {
    Outcome plan = fromTheExport("jobboss-one-file", MARCH);
    assertThat(plan.jobs("701")).containsExactly("SAW", "MILL");
    assertThat(plan.end("701")).isEqualTo("03-02 12:00");
    assertThat(plan.finish("701")).startsWith("03-04");
    assertThat(plan.jobs("702")).containsExactly("INSPECT");
    assertThat(plan.warnings()).contains("order '702': an operation has no hours");
  }

  @Test
  void inOdoosWorkOrdersOnlyTheStartOfWorkThatRunsIsAFact() {
    Outcome plan = fromTheExport("odoo-work-orders-file", NOVEMBER);
    assertThat(plan.jobs("WH/MO/00001")).containsExactly("Lathe", "Grinder");
    assertThat(plan.end("WH/MO/00001")).isEqualTo("11-20 14:20");
    assertThat(plan.jobs("WH/MO/00002")).containsExactly("Saw", "Lathe", "Grinder");
  }

  @ParameterizedTest
  @CsvSource({
    "odoo-progress,         2026-03-02 08:00, MO/1,        03-02 12:30",
    "odoo-child-rows,       2026-11-20 10:00, WH/MO/00001, 11-20 12:20",
    "no-due-date,           2026-03-02 09:00, S1,          03-02 14:00",
    "no-due-date,           2026-03-02 09:00, A1,          03-02 16:00",
    "machine-outside-route, 2026-03-02 09:00, P1,          03-02 14:00",
    "efficiency,            2026-03-02 08:00, A1,          03-02 14:30"
  })
  void anOrderFinishesWhenItsRowsSay(String name, String now, String order, String finish) {
    assertThat(withTheShop(name, now).finish(order)).isEqualTo(finish);
  }

  @ParameterizedTest
  @CsvSource({
    "odoo-running-no-step,  2026-11-20 10:00, planned from its first",
    "erpnext-actual-end,    2026-11-20 10:00, Actual End Date",
    "stale-start,           2026-03-16 08:00, far longer than planned for A1 (10 working days)",
    "machine-outside-route, 2026-03-02 09:00, which its routing does not name",
    "time-zones,            2026-11-20 10:00, give the setting time_zone"
  })
  void whatMayChangeTheAnswerIsAWarning(String name, String now, String text) {
    assertThat(withTheShop(name, now).warnings()).contains(text);
  }

  @ParameterizedTest
  @CsvSource({
    "odoo-cycle-time, Shaft, 190",
    "odoo-capacity, Shaft, 180",
    "odoo-cycles-header, SH-1, 15"
  })
  void anOperationTakesWhatOdoosFormulaGives(String name, String product, double minutes) {
    Outcome check = check(name);
    assertThat(check.product(product).get("work").asDouble()).isEqualTo(minutes);
    assertThat(check.all("machines")).allMatch(machine -> machine.get("count").asInt() == 1);
  }

  @Test
  void dependenciesAlternativesAndOverlapsAreWarnedOf() {
    assertThat(check("odoo-dependencies").warnings())
        .contains("'Blocked By'", "'Alternative Workcenters'");
    assertThat(withTheShop("send-ahead", MARCH).warnings())
        .contains("'Send-Ahead Quantity'")
        .doesNotContain("base_quantity");
  }

  @Test
  void anOrderGoesByItsNameAndItsQuantityIsInPieces() {
    assertThat(withTheShop("odoo-external-ids", NOVEMBER).orders()).containsExactly("WH/MO/00001");
    assertThat(
            withTheShop("unit-of-measure", NOVEMBER).order("WH/MO/00001").get("quantity").asInt())
        .isEqualTo(24);
  }

  @Test
  void erpNextsChildRowsAreOperationsAndATypeIsAnyOfItsWorkstations() {
    Outcome plan = withTheShop("erpnext-child-rows", NOVEMBER);
    assertThat(plan.jobs("WO-1")).containsExactly("Lathe", "Grinder");
    assertThat(plan.jobs("WO-2")).containsExactly("Grinder");
    assertThat(plan.released()).containsExactly("WO-3");
    assertThat(withTheShop("erpnext-actual-end", NOVEMBER).order("WO-1").get("status").asText())
        .isEqualTo("inside");
    assertThat(check("erpnext-workstation-type").product("Shaft").get("route").asText())
        .isEqualTo("Saw:3 > Lathe 1:12 or Lathe 2:12");
  }

  @Test
  void trytonsOrdersGoByNumberAndWaitUntilTheyRun() {
    Outcome plan = withTheShop("tryton-states", NOVEMBER);
    assertThat(Stream.of("2", "3", "4", "5").map(order -> plan.order(order).get("status").asText()))
        .containsExactly("inside", "waiting", "waiting", "waiting");
  }

  @Test
  void timesWithAnOffsetAreConvertedToTheShopsZone() {
    Outcome plan = withTheShop("time-zones", NOVEMBER, "--set", "time_zone=America/Chicago");
    assertThat(List.of(plan.order("A").get("due").asText(), plan.order("B").get("due").asText()))
        .containsOnly("2026-11-23");
  }

  @Test
  void anOrderWithNoDueDateIsNeverLate() {
    Outcome plan = withTheShop("no-due-date", "2026-03-02 09:00");
    assertThat(plan.order("S1").get("due").isNull()).isTrue();
    assertThat(plan.order("S1").get("at_risk").asBoolean()).isFalse();
    assertThat(plan.result().at("/summary/late/mean").asDouble()).isEqualTo(1);
  }

  @Test
  void aDueDateOnADayOffIsShownAsItWasWritten(@TempDir Path folder) {
    Path open =
        Rows.write(
            folder.resolve("open.csv"),
            "order,product,due|A,Plate,2026-03-07|B,Plate,2026-03-05 08:00");
    Outcome plan =
        Outcome.plan(Outcome.morning("no-due-date").resolve("shop"), MARCH, "--orders", open);
    assertThat(plan.all("orders").map(order -> order.get("due").asText()))
        .containsExactly("2026-03-05T08:00", "2026-03-07");
  }

  @Test
  void noRowBlocksTheRest() {
    Outcome plan = withTheShop("own-route-mismatch", "2026-07-07 08:00");
    assertThat(plan.orders()).containsExactly("2");
    assertThat(plan.result().at("/unusable/0/cause").asText()).contains("contradicts");
    assertThat(check("unlisted-product-routing").all("products")).hasSize(1);
  }

  private static Outcome fromTheExport(String name, String now) {
    return Outcome.plan(
        Outcome.morning(name).resolve("export.csv"), now, "--set", "hours=Mon-Fri 08:00-16:00");
  }

  private static Outcome withTheShop(String name, String now, Object... options) {
    return Outcome.plan(
        Outcome.morning(name).resolve("shop"),
        now,
        Stream.concat(
                Stream.of("--orders", Outcome.morning(name).resolve("open.csv")),
                Stream.of(options))
            .toArray());
  }

  private static Outcome check(String name) {
    return Outcome.of("check", Outcome.morning(name).resolve("shop"));
  }
}
