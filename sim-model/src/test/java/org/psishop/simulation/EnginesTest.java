package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;

class EnginesTest {
  @Property(tries = 200, seed = "1")
  void bothEnginesGiveTheSameTraceOfThePapersShop(@ForAll long seed) {
    assertEnginesAgree(RandomCase.paper(seed), seed);
  }

  @Property(tries = 200, seed = "3")
  void bothEnginesGiveTheSameTraceOfAPlant(@ForAll long seed) {
    assertEnginesAgree(RandomCase.plant(seed), seed);
  }

  @Property(tries = 200, seed = "4")
  void bothEnginesGiveTheSameTraceUnderWorkloadControl(@ForAll long seed) {
    assertEnginesAgree(RandomCase.workload(seed), seed);
  }

  @Property(tries = 400, seed = "7")
  void bothEnginesGiveTheSameTraceOfAFullFloor(@ForAll long seed, @ForAll boolean plant) {
    assertEnginesAgree(RandomCase.floor(seed, plant), seed);
  }

  @Property(tries = 150, seed = "9")
  void bothEnginesGiveTheSameTraceUnderUrgency(@ForAll long seed, @ForAll boolean plant) {
    assertEnginesAgree(RandomControl.URGENCY.over(RandomCase.floor(seed, plant), seed), seed);
  }

  @Property(tries = 150, seed = "10")
  void bothEnginesGiveTheSameTraceUnderLumsCor(@ForAll long seed, @ForAll boolean plant) {
    assertEnginesAgree(RandomControl.LUMS_COR.over(RandomCase.floor(seed, plant), seed), seed);
  }

  @Property(tries = 60, seed = "11")
  void bothEnginesGiveTheSameTraceOfAPlainShopUnderAnyControl(
      @ForAll long seed, @ForAll RandomControl control) {
    assertEnginesAgree(control.over(RandomCase.paper(seed), seed), seed);
  }

  @Property(tries = 200, seed = "8")
  void theUsesOfTimeAddUpToTheFlowTime(@ForAll long seed, @ForAll boolean plant) {
    RandomCase given = RandomCase.floor(seed, plant);
    Outcome outcome = given.simulation().replication(seed).outcome(given.policy());
    Assume.that(outcome.floor() != null);
    TimeUse use = outcome.floor().timeUse();
    assertThat(use.total())
        .isCloseTo(
            outcome.products().stream().mapToDouble(Outcome.ProductOutcome::flowTime).sum(),
            within(1e-6));
    // A part never waits beside a staffed, idle machine unless a minimum load holds it back.
    if (given.shop().machines().stream()
        .allMatch(centre -> centre.batch() == null || centre.batch().minimum() == 0))
      assertThat(use.waitingForLoad()).isZero();
  }

  @Property(tries = 100, seed = "6")
  void bothEnginesAgreeWherePlainMachinesRunOnFineTicks(@ForAll long seed) {
    RandomCase paper = RandomCase.paper(seed);
    Demand poisson =
        new DemandRates(
            paper.shop().products().stream()
                .map(
                    own ->
                        new ProductDemand(
                            own.name(), 0.8 / paper.shop().products().size(), 0, 30, 1))
                .toList(),
            true);
    Policy edd = paper.policy().withDispatch(DispatchRule.edd());
    // Longer operations get coarser ticks, few enough for the kernel's short cut.
    Shop slower =
        Shop.of(
            paper.shop().products().stream()
                .map(
                    own ->
                        new Product(
                            own.name(),
                            own.route().stream()
                                .map(step -> Operation.of(step.machine(), 4 + step.time()))
                                .toList(),
                            1,
                            2))
                .toList());
    assertEnginesAgree(new RandomCase(slower, poisson, edd, paper.horizon(), paper.warmup()), seed);
  }

  @Property(tries = 50, seed = "5")
  void limitsThatNeverBindGiveThePapersPolicy(@ForAll long seed) {
    RandomCase given = RandomCase.paper(seed);
    Replication replication = given.simulation().replication(1);
    assertThat(
            replication.trace(
                given
                    .policy()
                    .withWorkloadLimits(Collections.nCopies(given.shop().machines().size(), 1e6))))
        .isEqualTo(replication.trace(given.policy()));
  }

  @Property(tries = 200, seed = "2")
  void theKernelBreaksNoRule(@ForAll long seed) {
    RandomCase given = RandomCase.paper(seed);
    Assume.that(Set.of("edd", "fifo", "spt").contains(given.policy().dispatch().name()));
    PeriodByPeriod expected = new PeriodByPeriod(given);
    Replication replication = given.simulation().replication(1);

    assertThat(
            replication.trace(given.policy()).orders().stream()
                .map(
                    o ->
                        Arrays.asList(
                            o.release(),
                            o.finish(),
                            o.delivery(),
                            o.steps().stream()
                                .map(Trace.Step::start)
                                .filter(Objects::nonNull)
                                .toList()))
                .toList())
        .isEqualTo(
            expected.parts.stream()
                .map(p -> Arrays.asList(p.release, p.finish, p.delivery, p.starts))
                .toList());
    Outcome outcome = replication.outcome(given.policy());
    assertThat(outcome.holding()).isEqualTo(expected.holding / (given.horizon() - given.warmup()));
    assertThat(outcome.backlog()).isEqualTo(expected.backlog / (given.horizon() - given.warmup()));
    assertThat(replication.cost(given.policy())).isEqualTo(outcome.cost());
  }

  @Test
  void theRandomShopsReachPastOneMachineWord() {
    assertThat(LongStream.range(0, 50).map(seed -> seed * 7919).mapToObj(RandomCase::paper))
        .anyMatch(
            given ->
                given.shop().products().size() > 64
                    && given.shop().machines().size() > 64
                    && given.simulation().replication(1).trace(given.policy()).orders().stream()
                            .filter(
                                order ->
                                    order.release() == null
                                        && order.order().due() < given.horizon())
                            .count()
                        > 64);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFailingRuleReachesTheCallerAndLeavesNoThread(Engine engine) {
    DispatchRule broken =
        new DispatchRule() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public double priority(QueuedPart part) {
            throw new IllegalStateException("no priority");
          }
        };
    Shop shop = Shop.of(List.of(new Product("A", List.of(Operation.of("M", 2)), 1, 1)));
    Demand orders =
        new FixedOrders(List.of(new Order("1", "A", 0, 5, 1), new Order("2", "A", 0, 5, 1)));
    Replication replication = Simulation.of(shop, orders, 10, 0).on(engine).replication(1);

    assertThatThrownBy(() -> replication.cost(Policy.onArrival(1).withDispatch(broken)))
        .hasMessage("no priority");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("psishop"));
  }

  static void assertEnginesAgree(RandomCase given, long key) {
    Replication kernel = given.simulation().replication(key);
    Replication dsol = given.simulation().on(Engine.DSOL).replication(key);
    // A run under another policy comes first, to show that the kernel's buffers carry nothing over.
    kernel.cost(Policy.onArrival(given.shop().products().size()));

    assertThat(kernel.trace(given.policy())).isEqualTo(dsol.trace(given.policy()));
    Outcome outcome = dsol.outcome(given.policy());
    assertThat(kernel.outcome(given.policy())).isEqualTo(outcome);
    assertThat(kernel.cost(given.policy())).isEqualTo(outcome.cost());
  }
}
