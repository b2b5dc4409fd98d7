package org.psishop.tuning.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Batch;
import org.psishop.shop.Changeover;
import org.psishop.shop.Crew;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.Staffing;
import org.psishop.shop.WorkCentre;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;

class FloorLoadsTest {
  private static final Operation PRESS = Operation.of("Press", 2);

  private static Scenario shop(List<Operation> route, UnaryOperator<WorkCentre> change) {
    Shop plain = Shop.of(List.of(new Product("A", route, 1, 5), new Product("B", route, 1, 5)));
    Shop shop =
        plain
            .withCrews(List.of(new Crew("Setters", 2)))
            .withMachines(plain.machines().stream().map(change).toList());
    return Scenario.of(
            "floor",
            shop,
            new DemandRates(
                List.of(
                    new ProductDemand("A", 0.1, 20, 20, 1), new ProductDemand("B", 0.1, 20, 20, 1)),
                true))
        .withWindow(20_000.0, 0.0);
  }

  private static Evaluator evaluator(Scenario scenario) {
    return Evaluator.of(scenario, RunWindow.of(scenario), Sampling.of(1).withReplications(5));
  }

  @Test
  void reworkBatchesAndAlternativesChangeTheLoad() {
    assertThat(new Loads(shop(List.of(PRESS.withRework(0.2)), own -> own)).load(0))
        .isCloseTo(0.5, within(1e-9));
    assertThat(new Loads(shop(List.of(PRESS), own -> own.withBatch(Batch.of(4)))).load(0))
        .isCloseTo(0.1, within(1e-9));
    Loads shared =
        new Loads(
            shop(
                List.of(PRESS.withAlternatives(List.of(Operation.of("Old press", 6)))),
                own -> own));
    assertThat(shared.load(0)).isCloseTo(0.3, within(1e-6));
    assertThat(shared.load(1)).isCloseTo(0.3, within(1e-6));
  }

  @Test
  void aCrewIsLoadedForTheTimeThatItAttends() {
    List<Operation> route = List.of(new Operation("Press", 2, 1));
    assertThat(
            new Loads(
                    shop(
                        route,
                        own -> own.withStaffing(new Staffing("Setters", Staffing.Attended.ALL))))
                .crewLoad(0))
        .isCloseTo(0.3, within(1e-9));
    assertThat(
            new Loads(
                    shop(
                        route,
                        own -> own.withStaffing(new Staffing("Setters", Staffing.Attended.SETUP))))
                .crewLoad(0))
        .isCloseTo(0.1, within(1e-9));
  }

  @Test
  void changeoversCountAsOftenAsTodaysRuleMakesThem() {
    Scenario byDueDate =
        shop(List.of(PRESS), own -> own.withChangeovers(List.of(new Changeover("", "", 5))));
    Evaluator avoiding = evaluator(byDueDate.withDispatch(DispatchRule.named("atcs")));

    assertThat(new Loads(byDueDate).load(0)).isCloseTo(0.9, within(1e-9));
    assertThat(evaluator(byDueDate).loads().load(0)).isCloseTo(0.9, within(0.01));
    assertThat(avoiding.loads().load(0))
        .isLessThan(0.8)
        .isCloseTo(
            avoiding.figures(avoiding.scenario().baseline()).machines().get(0).utilization(),
            within(0.02));
  }

  @Test
  void noCapIsSearchedThatCouldNeverFillAMinimumLoad() {
    Scenario scenario =
        shop(List.of(PRESS), own -> own.withBatch(new Batch(8, 6, Double.POSITIVE_INFINITY)));

    assertThat(new SearchRanges(scenario, 1).of(PolicyKind.PAPER))
        .filteredOn(variable -> variable.setting() == Setting.WIP_CAP)
        .extracting(DecisionVariable::min)
        .containsExactly(6.0, 6.0);
  }
}
