package org.psishop.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psishop.planning.SmallShop.inside;
import static org.psishop.planning.SmallShop.waiting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;
import org.psishop.shop.DemandRates;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WorkCentre;

/** Holds the figures that a planner acts on against answers that are known without simulating. */
class PlanFiguresTest {
  /** The mean of a step in {@link #exponential}. */
  private static final double MEAN = 10;

  @Test
  void aFinishGivesTheQuantilesOfItsDistribution() throws IOException {
    JsonNode finish = plan(exponential(inside("A", "Pin", 30, 0))).at("/orders/0/finish");

    assertThat(chanceBy(finish.get("p10").asDouble())).isCloseTo(0.1, within(0.025));
    assertThat(chanceBy(finish.get("p50").asDouble())).isCloseTo(0.5, within(0.04));
    assertThat(chanceBy(finish.get("p90").asDouble())).isCloseTo(0.9, within(0.025));
  }

  @Test
  void evenAFewRunsGiveAP90ThatHoldsNineTimesInTen() throws IOException {
    Planner planner = exponential(inside("A", "Pin", 200, 0)).replications(9);

    double chances = 0;
    for (int seed = 1; seed <= 40; seed++)
      chances += chanceBy(plan(planner.seed(seed)).at("/orders/0/finish/p90").asDouble());

    assertThat(chances / 40).isCloseTo(0.9, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0.3, true", "0.7, true", "0.87, true", "0.93, false"})
  void anOrderIsAtRiskBelowNineChancesInTen(double chance, boolean atRisk) throws IOException {
    JsonNode plan = plan(exponential(inside("A", "Pin", timeFor(chance), 0)));

    assertThat(plan.at("/orders/0/on_time").asDouble()).isCloseTo(chance, within(0.035));
    assertThat(plan.at("/orders/0/at_risk").asBoolean()).isEqualTo(atRisk);
    assertThat(plan.at("/summary/at_risk").asInt()).isEqualTo(atRisk ? 1 : 0);
    assertThat(plan.at("/summary/late/mean").asDouble()).isCloseTo(1 - chance, within(0.035));
  }

  @Test
  void aWeeksLoadCountsTheWorkThatStillWaitsWhenItEnds() throws IOException {
    // Forty covers of three hours each. The mill begins 14 in its first 40 hours, and 27 in 80.
    OpenOrder[] covers =
        IntStream.range(0, 40)
            .mapToObj(order -> inside("" + order, "Cover", 80, 0))
            .toArray(OpenOrder[]::new);

    JsonNode loads = plan(SmallShop.at(0, covers)).get("load");

    assertThat(rows(loads, "machine", "week", "capacity", "open_orders", "waiting", "load"))
        .contains(
            tuple("Mill", "2026-07-06", 40.0, 40.0, 78.0, 2.95),
            tuple("Mill", "2026-07-13", 40.0, 40.0, 39.0, 1.975),
            tuple("Saw", "2026-07-06", 40.0, 0.0, 0.0, 0.0));
  }

  @Test
  void aMoveThatLuckCouldExplainIsNeitherAGainNorASlip() throws IOException {
    // R overtakes A in every run, but by so varied a time that five runs often cannot be sure of
    // it.
    Planner planner =
        exponential(inside("A", "Pin", 500, 0), waiting("R", "Pin", 600)).rush("R").replications(5);

    List<JsonNode> listed = new ArrayList<>();
    for (int seed = 1; seed <= 30; seed++)
      listed.addAll(plan(planner.seed(seed)).get("what_if").findValues("later_by"));

    assertThat(listed)
        .hasSizeBetween(1, 30)
        .allSatisfy(
            move ->
                assertThat(Math.abs(move.get("mean").asDouble()))
                    .isGreaterThan(1.5 * move.get("half_width").asDouble()));
  }

  @Test
  void withEnoughRunsARushShowsWhoGainsAndWhoSlipsAndByHowMuch() throws IOException {
    JsonNode whatIf =
        plan(exponential(inside("A", "Pin", 500, 0), waiting("R", "Pin", 600)).rush("R"))
            .get("what_if");

    assertThat(rows(whatIf.get("slips"), "order")).containsExactly(tuple("A"));
    assertThat(rows(whatIf.get("gains"), "order")).containsExactly(tuple("R"));
    assertThat(whatIf.at("/slips/0/later_by/mean").asDouble())
        .isCloseTo(MEAN, withinPercentage(10));
    assertThat(whatIf.at("/gains/0/later_by/mean").asDouble())
        .isCloseTo(-MEAN, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"30, 0.1, false", "30, 0.25, true", "3.05, 0.1, true"})
  void aSlipOfMinutesIsListedOnlyIfItMakesTheOrderLate(double due, double delay, boolean listed)
      throws IOException {
    JsonNode plan = plan(SmallShop.at(0, inside("A", "Cover", due, 0)).down("Mill", 1, 1 + delay));

    assertThat(plan.at("/what_if/slips")).hasSize(listed ? 1 : 0);
  }

  @Test
  void eachOrderSaysWhereItIsAndWhatItWaitsFor() throws IOException {
    // At hour 2 the mill takes A until 5, B until 8 and C until 11. B ends on the dot.
    JsonNode plan =
        plan(
            SmallShop.at(
                2,
                inside("A", "Cover", 1, 0),
                inside("B", "Cover", 8, 0),
                waiting("C", "Cover", 10),
                inside("D", "Shaft", 20, 2)));

    assertThat(
            rows(
                plan.get("orders"),
                "order",
                "status",
                "release",
                "overdue",
                "on_time",
                "cause",
                "wait_at_cause"))
        .containsExactly(
            tuple("A", "inside", false, true, 0.0, null, 0.0),
            tuple("C", "waiting", true, false, 0.0, "Mill", 6.0),
            tuple("B", "inside", false, false, 1.0, "Mill", 3.0),
            tuple("D", "finished", false, false, 1.0, null, 0.0));
    assertThat(
            row(
                plan.get("summary"),
                "orders",
                "inside",
                "to_release",
                "at_risk",
                "overdue",
                "late/mean"))
        .isEqualTo(tuple(4.0, 3.0, 1.0, 2.0, 1.0, 2.0));
  }

  @Test
  void safeOrdersComeByDueDateWithTheirStepOrWhatWasDoneToThem() throws IOException {
    Planner planner =
        SmallShop.at(
            0, waiting("H", "Pin", 38), waiting("R", "Pin", 34), inside("S", "Shaft", 30, 1));

    assertThat(
            rows(
                plan(planner.hold("H", 5).rush("R")).get("orders"),
                "order",
                "step",
                "release",
                "explanation"))
        .containsExactly(
            tuple("S", 2.0, false, ""),
            tuple("R", null, true, "rushed"),
            tuple("H", null, false, "held"));
  }

  @Test
  void anOrderThatALeadHoldsBackSaysUntilWhen() throws IOException {
    JsonNode plan =
        plan(SmallShop.at(2, waiting("A", "Cover", 30)).policy(SmallShop.withSettings(9, 12)));

    assertThat(
            rows(plan.get("orders"), "release", "release_time", "wait_for_release", "finish/p50"))
        .containsExactly(tuple(false, "2026-07-08T10:00", 16.0, "2026-07-08T13:00"));
  }

  @Test
  void aWaitIsTheMeanOverAllRuns() throws IOException {
    JsonNode plan = plan(exponential(inside("A", "Pin", 500, 0), waiting("B", "Pin", 600)));

    assertThat(plan.at("/orders/1/wait_at_cause").asDouble()).isCloseTo(MEAN, withinPercentage(10));
  }

  @Test
  void aWhatIfCountsTheLateOrdersAndLeadsWithThoseItPutsAtRisk() throws IOException {
    // Left alone, the lathe ends P at 1, and the mill ends A at 3 and B at 6.
    Planner planner =
        SmallShop.at(
            0, inside("A", "Cover", 2, 0), inside("B", "Cover", 7, 0), inside("P", "Pin", 30, 0));

    JsonNode whatIf = plan(planner.down("Mill", 1, 3).hold("P", 4)).get("what_if");

    assertThat(row(whatIf, "late_before", "late_after", "more_late/mean"))
        .isEqualTo(tuple(1.0, 2.0, 1.0));
    assertThat(
            rows(
                whatIf.get("slips"),
                "order",
                "later_by/mean",
                "on_time_before",
                "on_time_after",
                "put_at_risk"))
        .containsExactly(
            tuple("B", 2.0, 1.0, 0.0, true),
            tuple("P", 4.0, 1.0, 1.0, false),
            tuple("A", 2.0, 0.0, 0.0, false));
    assertThat(row(whatIf.at("/slips/1"), "finish_before", "finish_after"))
        .isEqualTo(tuple("2026-07-06T09:00", "2026-07-06T13:00"));
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0.6, true", "0.7, 0.67, false", "0.92, 0.88, true", "0.99, 0.92, false"})
  void aDelayPutsAnOrderAtRiskIfItIsNoLongerSafeOrLosesFivePoints(
      double before, double after, boolean putAtRisk) throws IOException {
    double delay = timeFor(before) - timeFor(after);

    JsonNode slip =
        plan(exponential(inside("A", "Pin", timeFor(before), 0)).hold("A", delay))
            .at("/what_if/slips/0");

    assertThat(slip.get("on_time_after").asDouble()).isCloseTo(after, within(0.035));
    assertThat(slip.get("put_at_risk").asBoolean()).isEqualTo(putAtRisk);
  }

  @Test
  void aWeeksCapacityCountsEveryMachineButNotItsStops() throws IOException {
    Planner planner =
        SmallShop.at(0, inside("A", "Cover", 80, 0)).count("Mill", 2).down("Mill", 10, 30);

    assertThat(
            rows(plan(planner).get("load"), "machine", "week", "capacity", "open_orders", "load"))
        .contains(tuple("Mill", "2026-07-06", 60.0, 3.0, 0.05));
  }

  @Test
  void aWeeksLoadIsAMeanThatKeepsNewOrdersApart() throws IOException {
    // Shafts come at 0.05 an hour, and need two hours of the saw each.
    Planner planner =
        SmallShop.planner(SmallShop.SHOP, 0.05, 0, List.of(inside("A", "Painted", 30, 0)))
            .replications(399);

    JsonNode saw = plan(planner).at("/load/0");

    assertThat(row(saw, "machine", "capacity", "open_orders")).isEqualTo(tuple("Saw", 40.0, 1.0));
    assertThat(saw.get("new_orders").asDouble()).isCloseTo(4, withinPercentage(15));
    assertThat(saw.get("load").asDouble()).isCloseTo(5.0 / 40, withinPercentage(15));
  }

  @ParameterizedTest
  @CsvSource({"0.5", "0.9"})
  void aPromiseIsKeptAsOftenAsWasAskedAndSaysHowOften(double confidence) throws IOException {
    JsonNode quote =
        new ObjectMapper().readTree(exponential().quote("Pin", 1, confidence).toJson());
    double chance = chanceBy(quote.get("promise").asDouble());

    assertThat(chance).isCloseTo(confidence, within(0.04));
    assertThat(quote.at("/on_time/mean").asDouble()).isCloseTo(chance, within(0.035));
  }

  /** One lathe without a calendar, so that times in the JSON are plain numbers. */
  private static Planner exponential(OpenOrder... open) {
    Shop shop =
        Shop.of(List.of(new Product("Pin", List.of(Operation.of("Lathe", MEAN)), 1, 5)))
            .withMachines(
                List.of(
                    WorkCentre.of("Lathe").withTimeDistribution(TimeDistribution.EXPONENTIAL, 1)));
    DemandRates demand = new DemandRates(List.of(new ProductDemand("Pin", 0.01, 50, 90, 1)), true);
    Scenario scenario =
        new Scenario("lathe", shop, demand, null, null, null, List.of(Goal.NONE), false, Map.of());
    return Planner.of(scenario, List.of(open), 0).demand(0).threads(1).replications(1_999);
  }

  private static double chanceBy(double time) {
    return 1 - StrictMath.exp(-time / MEAN);
  }

  private static double timeFor(double chance) {
    return -MEAN * StrictMath.log(1 - chance);
  }

  private static JsonNode plan(Planner planner) throws IOException {
    return new ObjectMapper().readTree(planner.plan().toJson());
  }

  private static List<Tuple> rows(JsonNode array, String... fields) {
    List<Tuple> rows = new ArrayList<>();
    array.forEach(row -> rows.add(row(row, fields)));
    return rows;
  }

  /** Every number comes as a double. */
  private static Tuple row(JsonNode row, String... fields) {
    return tuple(Stream.of(fields).map(field -> valueOf(row.requiredAt("/" + field))).toArray());
  }

  private static Object valueOf(JsonNode cell) {
    if (cell.isNumber()) return cell.asDouble();
    return cell.isBoolean() ? (Object) cell.asBoolean() : cell.textValue();
  }
}
