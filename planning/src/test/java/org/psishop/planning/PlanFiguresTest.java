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

  /** Some fields of each row. Numbers come as doubles, and all else as text. */
  private static List<Tuple> rows(JsonNode array, String... fields) {
    List<Tuple> rows = new ArrayList<>();
    for (JsonNode row : array)
      rows.add(
          tuple(
              Stream.of(fields)
                  .map(field -> row.requiredAt("/" + field))
                  .map(cell -> cell.isNumber() ? (Object) cell.asDouble() : cell.asText())
                  .toArray()));
    return rows;
  }
}
