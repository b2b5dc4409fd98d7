package org.psishop.planning;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.planning.SmallShop.MONDAY;
import static org.psishop.planning.SmallShop.inside;
import static org.psishop.planning.SmallShop.waiting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.shop.Batch;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Shop;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Json;

class WhatIfTest {
  private static final LocalDate SATURDAY = MONDAY.plusDays(5);

  /** Left alone, the mill runs A from 0 to 3, B from 3 to 7, and C from 7 to 10. */
  private static Planner threeOrders() {
    return SmallShop.at(
        0, inside("A", "Cover", 4, 0), waiting("B", "Shaft", 8), waiting("C", "Cover", 16));
  }

  static Stream<Policy> policies() {
    return SmallShop.policies();
  }

  @Test
  void aPlanGivesEachFinishAndEachMachinesTurn() {
    Plan plan = threeOrders().plan();

    assertThat(finishes(plan)).isEqualTo(Map.of("A", 3.0, "B", 7.0, "C", 10.0));
    assertThat(plan.dispatchLists())
        .isEqualTo(Map.of("Saw", List.of("B"), "Mill", List.of("A", "B", "C"), "Lathe", List.of()));
  }

  @Test
  void aMachineThatIsDownPutsItsOrdersOffAndIsTheirCause() {
    Plan plan = threeOrders().down("Mill", 1, 5).plan();

    assertThat(finishes(plan)).isEqualTo(Map.of("A", 7.0, "B", 11.0, "C", 14.0));
    assertThat(plan.slips()).containsExactly("A", "B", "C");
    assertThat(plan.orders())
        .filteredOn(Plan.OrderOutlook::atRisk)
        .extracting(Plan.OrderOutlook::order, Plan.OrderOutlook::cause)
        .containsExactly(tuple("A", "Mill"), tuple("B", "Mill"));
  }

  @Test
  void aHeldOrderLetsOthersPass() {
    assertThat(finishes(threeOrders().hold("A", 20).plan()))
        .isEqualTo(Map.of("A", 23.0, "B", 7.0, "C", 3.0));
    Plan forGood = threeOrders().hold("B", Double.POSITIVE_INFINITY).plan();

    assertThat(finishes(forGood))
        .isEqualTo(Map.of("A", 3.0, "B", Double.POSITIVE_INFINITY, "C", 6.0));
    assertThat(forGood.gains()).containsExactly("C");
    assertThat(forGood.warnings()).isEmpty();
  }

  @Test
  void aSecondMillTakesTheNextOrder() {
    assertThat(finishes(threeOrders().count("Mill", 2).plan()))
        .isEqualTo(Map.of("A", 3.0, "B", 7.0, "C", 3.0));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aRushedOrderGoesInAtOnceAndFirstAtEveryMachine(Policy policy) {
    Plan plan =
        SmallShop.at(
                0,
                inside("A", "Shaft", 5, 0),
                inside("B", "Painted", 4, 0),
                inside("C", "Cover", 3, 0),
                inside("D", "Cover", 4, 0),
                waiting("R", "Shaft", 200))
            .policy(policy)
            .rush("R")
            .plan();

    // It is sawn by 2, and waits only for the cover that the mill has begun.
    assertThat(finishes(plan)).containsEntry("R", 7.0);
    assertThat(plan.gains()).contains("R");
    assertThat(plan.orders())
        .filteredOn(Plan.OrderOutlook::release)
        .extracting(Plan.OrderOutlook::order)
        .containsExactly("R");
  }

  @Test
  void aSaturdayShiftHelpsItsOwnMachineAlone() throws IOException {
    // On Friday at 14:00. The paint shop has P from 15:00, for ten working hours.
    Plan plan =
        SmallShop.at(
                38,
                inside("A", "Cover", 44, 0),
                inside("B", "Cover", 45, 0),
                inside("C", "Cover", 46, 0),
                inside("P", "Painted", 50, 0),
                inside("Q", "Painted", 50, 1).withStarted(35.0))
            .extraShift("Mill", SATURDAY, LocalTime.of(6, 0), LocalTime.of(11, 0))
            .plan();

    assertThat(finishDates(plan))
        .isEqualTo(
            Map.of(
                "A",
                "2026-07-11T07:00",
                "B",
                "2026-07-11T10:00",
                "C",
                "2026-07-13T10:00",
                "P",
                "2026-07-14T09:00",
                "Q",
                "2026-07-13T13:00"));
    assertThat(plan.gains()).containsExactlyInAnyOrder("A", "B", "C");
    assertThat(plan.slips()).isEmpty();
  }

  @Test
  void aShiftWithinTheShopsHoursWakesAMachineThatWouldBeOff() {
    WeeklyHours mornings =
        new WeeklyHours(
            Stream.of(DayOfWeek.values())
                .limit(5)
                .map(day -> new WeeklyHours.Shift(day, 8 * 3600, 10 * 3600))
                .toList());
    Shop shop =
        SmallShop.SHOP.withMachines(
            List.of(
                WorkCentre.of("Saw"),
                new WorkCentre("Mill", 1, mornings, 0, 0, 0),
                WorkCentre.of("Lathe")));
    Planner planner =
        SmallShop.planner(shop, 0.01, 0, List.of(inside("A", "Cover", 8, 0))).demand(0);

    assertThat(finishes(planner.plan())).containsEntry("A", 9.0);
    assertThat(
            finishes(
                planner
                    .extraShift("Mill", MONDAY, LocalTime.of(14, 0), LocalTime.of(18, 0))
                    .plan()))
        .containsEntry("A", 7.0);
  }

  @Test
  void onASaturdayThePlanStartsWithThatDaysShift() throws IOException {
    Plan plan =
        Planner.load("plant", openOrders(), "2026-07-11 07:00")
            .demand(0)
            .replications(3)
            .threads(1)
            .extraShift("", SATURDAY, LocalTime.of(6, 0), LocalTime.of(22, 0))
            .plan();

    assertThat(Json.parse(plan.toJson()).get("now").asText()).isEqualTo("2026-07-11 07:00");
    assertThat(finishDates(plan).get("1")).startsWith("2026-07-11");
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aChangeThatTouchesNothingChangesNothing(Policy policy) {
    Planner planner = busy().policy(policy);
    List<Plan.OrderOutlook> unchanged = planner.plan().orders();

    Plan changed =
        planner
            .extraShift("Mill", MONDAY.plusDays(1), LocalTime.of(8, 0), LocalTime.of(16, 0))
            .count("Mill", 1)
            .down("Lathe", 2, 30)
            .rush("done")
            .plan();

    assertThat(changed.orders()).isEqualTo(unchanged);
    assertThat(changed.gains()).isEmpty();
    assertThat(changed.slips()).isEmpty();
  }

  @Test
  void aSaturdayShiftWithNoWorkMovesNoOrder() throws IOException {
    Planner planner = busy().policy(SmallShop.withSettings(2, 12));

    assertThat(
            finishDates(
                planner
                    .extraShift("Lathe", SATURDAY, LocalTime.of(6, 0), LocalTime.of(14, 0))
                    .plan()))
        .isEqualTo(finishDates(planner.plan()));
  }

  @Test
  void holdingOneRunningOrderLeavesAnothersLuckAlone() {
    Shop shop =
        SmallShop.SHOP.withMachines(
            SmallShop.SHOP.machines().stream()
                .map(own -> new WorkCentre(own.name(), 1, null, 0, 0, 0.5))
                .toList());
    Planner planner =
        SmallShop.planner(
                shop,
                0.01,
                2,
                List.of(
                    inside("A", "Cover", 9, 0).withStarted(1.0),
                    inside("B", "Pin", 9, 0).withStarted(1.5),
                    inside("C", "Painted", 30, 0).withStarted(1.75)))
            .demand(0)
            .replications(19);

    assertThat(finishes(planner.hold("B", 5).plan()))
        .containsEntry("A", finishes(planner.plan()).get("A"))
        .containsEntry("C", finishes(planner.plan()).get("C"));
  }

  @Test
  void anOrderThatIsHeldForGoodKeepsNoLastLoadWaiting() {
    Shop shop =
        SmallShop.SHOP.withMachines(
            List.of(
                WorkCentre.of("Saw"),
                WorkCentre.of("Mill").withBatch(new Batch(4, 4, Double.POSITIVE_INFINITY)),
                WorkCentre.of("Lathe")));
    Planner planner =
        SmallShop.planner(
                shop, 0.01, 0, List.of(inside("A", "Cover", 9, 0), waiting("B", "Pin", 9)))
            .demand(0);

    assertThat(finishes(planner.hold("B", Double.POSITIVE_INFINITY).plan()))
        .containsEntry("A", 3.0);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void threadsAndEnginesGiveTheSameBytes(Policy policy) {
    Planner planner =
        busy()
            .policy(policy)
            .replications(5)
            .down("Mill", 4, 9)
            .rush("7")
            .hold("2", 30)
            .extraShift("", SATURDAY, LocalTime.of(6, 0), LocalTime.of(14, 0));

    assertThat(planner.threads(3).engine(Engine.DSOL).plan().toJson())
        .isEqualTo(planner.plan().toJson());
  }

  @Test
  void whatCannotBePlacedIsRefused() {
    assertThatThrownBy(() -> threeOrders().rush("Z").plan())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no open order 'Z'");
    assertThatThrownBy(() -> threeOrders().rush("A").hold("A", 9).plan())
        .hasMessageContaining("both rushed and held");
    assertThatThrownBy(() -> threeOrders().down("Mill", 0, 5).down("Mill", 2, 7).plan())
        .hasMessageContaining("down already");
    assertThatThrownBy(() -> threeOrders().down("Mill", 0, Double.POSITIVE_INFINITY))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> threeOrders().policy(Policy.onArrival(2)))
        .hasMessageContaining("does not fit a shop of 4 products");
  }

  @TempDir Path folder;

  private Path openOrders() throws IOException {
    return Files.writeString(
        folder.resolve("open.csv"), "order,product,due,released\n1,Gear 00212,2026-07-14,yes\n");
  }

  /** Two weeks' work in an uncertain shop, with new orders to come. */
  private static Planner busy() {
    List<OpenOrder> open =
        new ArrayList<>(
            List.of(
                inside("done", "Shaft", 30, 2), inside("running", "Cover", 9, 0).withStarted(0.0)));
    for (int order = 0; order < 14; order++)
      open.add(
          waiting("" + order, List.of("Shaft", "Cover", "Painted").get(order % 3), 10 + 4 * order));
    return SmallShop.planner(SmallShop.uncertain(), 0.05, 1, open).replications(9);
  }

  private static Map<String, Double> finishes(Plan plan) {
    return plan.orders().stream().collect(toMap(Plan.OrderOutlook::order, Plan.OrderOutlook::p50));
  }

  private static Map<String, String> finishDates(Plan plan) throws IOException {
    Map<String, String> dates = new HashMap<>();
    Json.parse(plan.toJson())
        .get("orders")
        .forEach(own -> dates.put(own.get("order").asText(), own.at("/finish/p50").asText()));
    return dates;
  }
}
