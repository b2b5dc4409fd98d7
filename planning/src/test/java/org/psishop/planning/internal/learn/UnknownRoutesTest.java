package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.psishop.planning.Plan;
import org.psishop.planning.Planner;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LoggedOrder;
import org.psishop.planning.internal.log.Report;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.DayPlanner;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.examples.StandardShop;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.evaluation.Sampling;

/** Plans from a cut log, which does not say what steps the open orders have left. */
class UnknownRoutesTest {
  private static final int CUT = 150;
  private static final Learner.Learned LEARNED = Learner.learn(log(1), (double) CUT);
  private static final Morning MORNING = morning(LEARNED, CUT);

  @Test
  void rangesHoldAboutFourInFiveFinishesOfAMakeToOrderShop() {
    int finishes = 0;
    int early = 0;
    int late = 0;
    for (int seed = 1; seed <= 6; seed++) {
      Log log = log(seed);
      Map<String, Double> ends =
          log.orders().stream()
              .collect(
                  Collectors.toMap(
                      LoggedOrder::id,
                      order ->
                          order.reports().stream().mapToDouble(Report::end).max().orElseThrow()));
      for (Plan.OrderOutlook own :
          planner(Learner.learn(log, (double) CUT)).seed(seed).replications(39).plan().orders()) {
        double end = requireNonNull(ends.get(own.order()));
        finishes++;
        if (end < own.p10()) early++;
        if (end > own.p90()) late++;
      }
    }

    assertThat(finishes).isGreaterThan(100);
    assertThat(1 - (double) (early + late) / finishes).isBetween(0.7, 0.9);
    assertThat((double) Math.max(early, late) / finishes).isLessThan(0.2);
  }

  @Test
  void theResultStatesTheDrawsAndIsTheSameOnAnyThreadsAndEngine() {

    DayPlan plan = DayPlanner.plan(MORNING, List.of(), new Sampling(1, 1, Engine.KERNEL, 9));

    assertThat(DayPlanner.plan(MORNING, List.of(), new Sampling(1, 3, Engine.DSOL, 9)))
        .isEqualTo(plan);
    assertThat(plan.basis().assumptions()).anyMatch(line -> line.contains("from like orders"));
    assertThat(plan.warnings()).extracting(Warning::kind).doesNotContain("narrow_range");
    assertThat(DayPlanner.plan(MORNING, List.of(), new Sampling(2, 1, Engine.KERNEL, 9)).schedule())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("atRisk")
        .isEqualTo(plan.schedule());
  }

  @Test
  void aWhatIfMeetsTheSameRoutes() {
    Planner planner =
        Planner.of(LEARNED.scenario(), MORNING.open().orders(), CUT).threads(1).replications(9);
    String machine = LEARNED.scenario().shop().machines().get(0).name();

    assertThat(planner.down(machine, 5_000, 5_001).plan().orders())
        .isEqualTo(planner.plan().orders());
  }

  @Test
  void aWaitingOrderWithOnlyItsUsualRouteGetsARangeEvenInAnEmptyShop() {
    Scenario scenario = LEARNED.scenario();
    Scenario certain =
        scenario.withShop(
            scenario
                .shop()
                .withMachines(
                    scenario.shop().machines().stream()
                        .map(centre -> WorkCentre.of(centre.name()))
                        .toList()));
    Order known =
        Morning.ordersOf(scenario.demand()).stream()
            .filter(
                order ->
                    !scenario
                        .caveats()
                        .orders()
                        .getOrDefault(order.id(), Set.of())
                        .contains(Caveats.Assumed.ROUTE))
            .findFirst()
            .orElseThrow();
    ToDoubleFunction<String> width =
        id -> {
          OpenOrder waiting =
              OpenOrder.waiting(new Order(id, known.product(), CUT, CUT, known.quantity()));
          Plan.OrderOutlook own =
              Planner.of(certain, List.of(waiting), CUT)
                  .demand(0)
                  .threads(1)
                  .replications(19)
                  .plan()
                  .orders()
                  .get(0);
          return own.p90() - own.p10();
        };

    assertThat(width.applyAsDouble("new")).isGreaterThan(1);
    assertThat(width.applyAsDouble(known.id())).isZero();
  }

  @Test
  void aHistoryOfAFewOrdersStillWarns() {
    Learner.Learned learned = Learner.learn(SimulatedLogs.within(log(1), 0, 30), 10.0);
    DayPlan plan =
        DayPlanner.plan(morning(learned, 10), List.of(), new Sampling(1, 1, Engine.KERNEL, 9));

    assertThat(plan.warnings()).extracting(Warning::kind).contains("narrow_range");
  }

  private static Log log(long seed) {
    return SimulatedLogs.of(
        TrueShop.listed(StandardShop.WORKLOAD_CONTROL.generate(300, seed)),
        SimulatedLogs.Dates.BOTH);
  }

  private static Morning morning(Learner.Learned learned, int cut) {
    return Morning.read(
        ScenarioReader.silent(),
        Written.files(learned),
        Written.open(learned),
        String.valueOf(cut),
        1);
  }

  private static Planner planner(Learner.Learned learned) {
    OpenOrders open =
        ScenarioReader.silent()
            .readOpen(Written.files(learned), Written.open(learned), String.valueOf(CUT));
    return Planner.of(learned.scenario(), open.orders(), CUT).threads(1);
  }
}
