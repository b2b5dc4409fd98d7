package org.psishop.planning.internal.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.planning.internal.release.Fixtures.file;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.Urgency;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.ReleaseTimes;
import org.psishop.simulation.Engine;
import org.psishop.simulation.Simulation;
import org.psishop.simulation.Trace;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.space.SearchSpace;

class DailyReleaseTest {
  private static final ScenarioFiles SHOP =
      Fixtures.bundle(
          file("products.csv", Fixtures.PRODUCTS),
          file("settings.csv", "setting,value\ntime_unit,hour\nhours,Mon-Fri 06:00-22:00\n"));

  @Test
  void eachWaitingOrderSaysWhy() {
    OpenOrders open =
        Fixtures.reader()
            .readOpen(
                SHOP,
                file(
                    "open.csv",
                    """
                    order,product,due,released
                    1,Bracket,2026-07-06,yes
                    2,Bracket,2026-07-07,no
                    3,Housing,2026-07-07,no
                    4,Housing,2026-07-13,no
                    """),
                "2026-07-06 08:00");
    Policy policy = Policy.of(List.of(ProductSettings.of(1, 40), ProductSettings.of(5, 40)));
    assertThat(DailyRelease.decide(open, policy).orders())
        .extracting(
            ReleaseList.Decision::order, ReleaseList.Decision::reason, ReleaseList.Decision::until)
        .containsExactly(
            tuple("2", ReleaseList.Reason.WIP_CAP, null),
            tuple("3", null, null),
            tuple(
                "4",
                ReleaseList.Reason.TOO_EARLY,
                new ShopTime.At(LocalDateTime.of(2026, 7, 9, 14, 0))));
    assertThat(
            DailyRelease.decide(open, policy.withWorkloadLimits(List.of(9.0, 5.0, 9.0)))
                .orders()
                .get(1)
                .explanation())
        .isEqualTo("workload limit at Mill: 6 released, limit 5");
  }

  /**
   * At every period of a simulated run, the list names the orders that the engine released then.
   */
  @Property(tries = 30, seed = "1")
  void theListIsWhatTheEngineDoes(@ForAll long seed, @ForAll PolicyKind kind) {
    // With no release times, these two make a list as if a round were due.
    Assume.that(kind != PolicyKind.URGENCY && kind != PolicyKind.LUMS_COR);
    Scenario scenario = Fixtures.example("example-3").withWindow(300.0, 0.0);
    Evaluator evaluator = Evaluator.of(scenario, RunWindow.of(scenario), Sampling.of(seed));
    SearchSpace space = SearchPlan.DEFAULT.with(kind, DispatchRule.edd()).space(evaluator);
    Random random = new Random(seed);
    Policy policy =
        space.policyAt(
            DoubleStream.of(space.start())
                .map(steps -> Math.rint(steps * random.nextDouble(0.5, 1.2)))
                .toArray());
    List<Trace.OrderTrace> orders = evaluator.replication(0).trace(policy).orders();
    for (int period = 0; period < 300; period++)
      assertListMatches(scenario, policy, orders, period);
  }

  /** The plant has a calendar, shifts, breakdowns and varying times. */
  @Property(tries = 12, seed = "2")
  void theMorningsListIsWhatBothEnginesDoOnThePlant(
      @ForAll long seed, @ForAll PolicyKind kind, @ForAll Engine engine) {
    Scenario plant = Fixtures.example("plant");
    ReleaseTimes mornings =
        ReleaseTimes.at(
            Stream.of(DayOfWeek.values())
                .limit(5)
                .map(day -> new ReleaseTimes.ClockTime(day, LocalTime.of(8, 0)))
                .toList());
    Scenario scenario =
        plant
            .withShop(plant.shop().withReleaseTimes(mornings))
            .withDemand(new FixedOrders(((OrderHistory) plant.demand()).orders()))
            .withWindow(1_300.0, 0.0);
    Evaluator evaluator =
        Evaluator.of(scenario, RunWindow.of(scenario), new Sampling(seed, 1, engine, 1));
    SearchSpace space = SearchPlan.DEFAULT.with(kind, DispatchRule.edd()).space(evaluator);
    Policy policy = space.policyAt(space.start());
    List<Trace.OrderTrace> orders = evaluator.replication(0).trace(policy).orders();
    int released = 0;
    // Past the Easter holidays, every 16 working hours from 08:00.
    // The last morning is left out, because urgency fills a run's last list as if none were to
    // follow.
    for (int morning = 2; morning < 1_290; morning += 16)
      released += assertListMatches(scenario, policy, orders, morning);
    assertThat(released)
        .isGreaterThan(300)
        .isEqualTo(
            orders.stream().filter(own -> own.release() != null && own.release() < 1_290).count());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void underUrgencyAndLumsCorTheListIsWhatTheEngineDoes(boolean urgency) {
    Scenario example = Fixtures.example("example-2");
    Scenario scenario = example.withShop(example.shop().withReleaseTimes(ReleaseTimes.every(5)));
    Policy base = Policy.onArrival(scenario.shop().products().size());
    List<Double> loads = Collections.nCopies(scenario.shop().machines().size(), 0.8);
    Policy policy =
        urgency
            ? base.withUrgency(new Urgency(Map.of(), 3, 1, loads))
            : base.withLumsCor(new LumsCor(12, 5, 3));
    List<Trace.OrderTrace> orders =
        Simulation.of(scenario.shop(), scenario.demand(), 600, 0)
            .replication(1)
            .trace(policy)
            .orders();
    int released = 0;
    for (int time = 0; time < 600; time += 5)
      released += assertListMatches(scenario, policy, orders, time);
    assertThat(released).isGreaterThan(20);
  }

  /** Gives the number of orders that are released. */
  private static int assertListMatches(
      Scenario scenario, Policy policy, List<Trace.OrderTrace> orders, double now) {
    List<OpenOrder> open =
        orders.stream()
            .filter(
                own ->
                    own.order().arrival() <= now
                        && !(own.delivery() != null && own.delivery() < now))
            .map(own -> at(own, now))
            .toList();
    List<String> listed =
        DailyRelease.decide(
                new OpenOrders(scenario.shop(), policy, scenario.dated(), now, open), policy)
            .orders()
            .stream()
            .filter(ReleaseList.Decision::release)
            .map(ReleaseList.Decision::order)
            .toList();
    assertThat(listed)
        .as("at %s", now)
        .containsExactlyInAnyOrderElementsOf(
            orders.stream()
                .filter(own -> Objects.equals(own.release(), now))
                .map(own -> own.order().id())
                .toList());
    return listed.size();
  }

  private static OpenOrder at(Trace.OrderTrace order, double now) {
    int done =
        (int)
            order.steps().stream().filter(step -> step.end() != null && step.end() <= now).count();
    Double started = done < order.steps().size() ? order.steps().get(done).start() : null;
    return order.release() != null && order.release() < now
        ? OpenOrder.inside(order.order(), done).withStarted(started)
        : OpenOrder.waiting(order.order());
  }
}
