package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.Fixtures;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.Engine;
import org.psishop.study.Study;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.ShopChange;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/** Tunes the paper's examples and the plant, which ship with this module. */
class BuiltInExamplesTest {
  private static final Sampling SAMPLING = Sampling.of(1).withReplications(1_000);
  private static final SearchPlan QUICK = SearchPlan.DEFAULT.withBudget(3_000L);

  @ParameterizedTest
  @CsvSource({
    "example-1, 69.38",
    "example-2, 54.62",
    "example-3, 46.72",
    "example-4, 52.12",
    "example-5, 58.56"
  })
  void theDefaultTuningComesWithinOnePercentOfTheBestKnownCost(String name, double bestKnown) {
    Scenario example = Fixtures.example(name);
    Policy tuned = Study.of(example).replications(10).tune().policy();
    double[][] costs =
        Evaluator.of(example, RunWindow.of(example), Sampling.of(2).withReplications(8_000))
            .costs(List.of(Fixtures.bestKnown(example), tuned));
    Estimate known = Estimate.of(costs[0]);
    assertThat(known.mean()).isCloseTo(bestKnown, within(known.halfWidth() + 0.2));
    assertThat(CostDifference.increase(costs[0], costs[1]).share().mean()).isLessThan(0.01);
  }

  @Test
  void intervalsOfACostCoverItsTrueValue() {
    Scenario scenario = Fixtures.example("example-3").withWindow(200.0, 0.0);
    Policy policy = Fixtures.bestKnown(scenario);
    double truth = Study.of(scenario).seed(0).replications(200_000).simulate(policy).cost().mean();
    long covered =
        IntStream.rangeClosed(1, 600)
            .mapToObj(
                seed ->
                    Estimate.of(
                        Evaluator.of(
                                scenario,
                                RunWindow.of(scenario),
                                new Sampling(seed, 1, Engine.KERNEL, 200))
                            .costs(List.of(policy))[0]))
            .filter(cost -> !cost.surelyAbove(truth) && !cost.surelyBelow(truth))
            .count();
    assertThat(covered / 600.0).isBetween(0.925, 0.975);
  }

  @Test
  void aShortHorizonSetsTheTrapAndTheLongRunAvoidsIt() {
    Scenario scenario = new ShopChange(0.85, Map.of()).applyTo(Fixtures.example("example-2"));
    SearchPlan workload =
        SearchPlan.DEFAULT.with(PolicyKind.WORKLOAD, DispatchRule.edd()).withBudget(10_000L);
    assertThat(tune(scenario.withWindow(200.0, 0.0), workload).warnings())
        .extracting(Warning::kind)
        .contains("growing_backlog");
    assertThat(
            tune(scenario, workload.withBudget(3_000L).withLongRun(true))
                .checks()
                .longRun()
                .growing())
        .isEmpty();
  }

  @Test
  void anOverloadIsNamed() {
    assertThat(tune(Fixtures.example("example-1"), QUICK).warnings())
        .filteredOn(warning -> warning.kind().equals("overload"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.about()).containsExactly("M4"));
  }

  @Test
  void heldOutWeeksDoNotReachTheSearch() {
    Scenario plant = Fixtures.example("plant");
    OrderHistory history = (OrderHistory) plant.demand();
    double cut = history.blocks().get(history.blocks().size() - 4).from();
    Scenario otherFuture =
        plant.withDemand(
            new OrderHistory(
                history.orders().stream()
                    .map(
                        own ->
                            own.arrival() < cut
                                ? own
                                : new Order(own.id(), own.product(), own.arrival(), own.due(), 1))
                    .toList(),
                history.blocks(),
                1));
    SearchPlan plan = QUICK.withBudget(600L).withHoldout(4);
    List<TuneResult> results =
        Stream.of(plant, otherFuture)
            .map(
                own ->
                    new Tuner(own, plan, Sampling.of(1).withReplications(50), Progress.SILENT)
                        .tune()
                        .result())
            .toList();
    assertThat(results.get(1).tuned().policy()).isEqualTo(results.get(0).tuned().policy());
    assertThat(results.get(1).rejected()).isEqualTo(results.get(0).rejected());
    assertThat(results.get(0).checks().backtest().seenByTuning()).isFalse();
    assertThat(results.get(1).checks().backtest().tuned().mean())
        .isLessThan(results.get(0).checks().backtest().tuned().mean());
  }

  @Test
  void anInterruptedOrTimedOutSearchStillValidates() {
    Scenario scenario = Fixtures.example("example-2");
    AtomicInteger looks = new AtomicInteger();
    TuneResult interrupted =
        new Tuner(
                scenario,
                SearchPlan.DEFAULT,
                SAMPLING,
                (phase, share) -> looks.incrementAndGet() < 5)
            .tune()
            .result();
    assertThat(interrupted.effort().interrupted()).isTrue();
    assertThat(interrupted.tuned().cost().halfWidth()).isPositive();
    TuneResult late =
        tune(scenario, QUICK.withBudget(Long.MAX_VALUE / 4).withTimeLimit(Duration.ofMillis(1)));
    assertThat(late.effort().timedOut()).isTrue();
    assertThat(late.tuned().cost().replications()).isEqualTo(1_000);
  }

  @Test
  void todaysSettingsAreKeptIfNothingClearlyBeatsThem() {
    Scenario example = Fixtures.example("example-3");
    Scenario atItsBest =
        new Scenario(
            "best",
            example.shop(),
            example.demand(),
            null,
            null,
            Fixtures.bestKnown(example),
            example.goals(),
            false,
            Map.of());
    TuneResult result =
        new Tuner(atItsBest, QUICK.withBudget(60L), SAMPLING.withReplications(600), Progress.SILENT)
            .tune()
            .result();

    assertThat(result.tuned().policy()).isEqualTo(atItsBest.today());
    assertThat(result.baseline().saving().amount()).isEqualTo(new Interval(0, 0.0));
    assertThat(result.rejected().saving().amount().high()).isNegative();
    assertThat(result.warnings())
        .extracting(Warning::kind)
        .contains("no_saving")
        .doesNotContain("on_time_falls");
  }

  private static TuneResult tune(Scenario scenario, SearchPlan plan) {
    return new Tuner(scenario, plan, SAMPLING, Progress.SILENT).tune().result();
  }
}
