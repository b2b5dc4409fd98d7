package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.planning.Plan;
import org.psishop.planning.Planner;

/** The release list, the schedule, the dispatch lists and Java tell one story of a morning. */
class OneSnapshotTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"kernel", "dsol"})
  void anOrderOnAnAlternativeLeavesTheUsualMachinesLimitFree(String engine) {
    Path parameters = Outcome.morning("list-against-schedule").resolve("parameters.csv");
    Outcome plan =
        Outcome.planOf("list-against-schedule", "10", "--params", parameters, "--engine", engine);
    assertThat(plan.released()).containsExactly("b");
    assertThat(plan.order("b").at("/finish/p50").asDouble()).isEqualTo(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kernel", "dsol"})
  void aStartedJobDoesNoWorkWhileItsMachineIsOffShift(String engine) {
    assertThat(
            Outcome.planOf("started-off-shift", "2026-07-07 06:00", "--engine", engine).finish("1"))
        .isEqualTo("07-07 12:00");
  }

  @Test
  void aStepNamedByItsAlternativeRunsThere() {
    Outcome plan = Outcome.planOf("step-names-alternative", "2026-07-07 08:00");
    assertThat(plan.jobs("1")).containsExactly("Mill");
    assertThat(plan.finish("1")).isEqualTo("07-07 13:00");
  }

  @Test
  void aDispatchListHasNoHoleBeforeItsLastRow() {
    Outcome plan =
        Outcome.planOf(
            "list-without-holes", "2026-03-02 08:00", "--down", "Mill=Thursday", "--rush", "R1");
    assertThat(plan.listed("Mill")).containsExactly("R1", "A1", "A2");
  }

  @Test
  void extraShiftsDoNotMakeTheOnlyOrderLate() {
    Outcome plan =
        Outcome.planOf(
            "extra-shift-makes-late",
            "2026-07-06 06:00",
            "--params",
            "urgency",
            "--shift",
            "Sat 06:00-22:00",
            "--shift",
            "Sun 06:00-22:00");
    assertThat(plan.order("1").get("on_time").asDouble()).isEqualTo(1);
  }

  @Test
  void anExtraSaturdayIsOnTheListAndInJavaAsInTheJson() {
    Path shop = shop("order,product,due,released|1,A,2026-07-20,yes|2,A,2026-07-21,yes");
    String friday = "2026-07-10 12:00";
    Outcome command = Outcome.plan(shop, friday, "--shift", "Sat 06:00-14:00");
    assertThat(command.listed("Saw")).containsExactly("1", "2");
    assertThat(command.finish("2")).isEqualTo("07-11 12:00");

    Plan plan =
        Planner.load(shop.toString(), friday)
            .demand(0)
            .extraShift("", LocalDate.of(2026, 7, 11), LocalTime.of(6, 0), LocalTime.of(14, 0))
            .plan();
    assertThat(plan.orders())
        .extracting(order -> plan.calendar().dateEnding(order.p50()))
        .containsExactlyInAnyOrder(
            LocalDateTime.of(2026, 7, 11, 8, 0), LocalDateTime.of(2026, 7, 11, 12, 0));
  }

  @Test
  void aFinishedOrderIsOnTimeHoweverFarOffItIsDue() {
    Path shop = shop("order,product,due,released|1,A,2026-07-21,yes|2,A,2027-07-20,yes");
    Outcome plan = Outcome.plan(shop, "2026-07-06 06:00");
    assertThat(plan.result().get("horizon").asText()).isLessThan("2026-07-21");
    assertThat(plan.all("orders"))
        .hasSize(2)
        .allMatch(order -> order.get("on_time").asDouble() == 1);
  }

  private Path shop(String openOrders) {
    Rows.write(
        folder.resolve("settings.csv"), "setting,value|time_unit,hour|hours,Mon-Fri 06:00-14:00");
    Rows.write(
        folder.resolve("products.csv"),
        "product,route,holding_cost,backlog_cost,demand|A,Saw:4,1,5,0.001");
    Rows.write(folder.resolve("open.csv"), openOrders);
    return folder;
  }
}
