package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.examples.StandardShop;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.Outcome;
import org.psishop.simulation.Simulation;

/** Holds LUMS COR to an independent simulation of the workload-control shop. */
class LumsCorReferenceTest {
  /** The margins are what a book of this size varies by. */
  @Test
  void itAgreesWithTheReference() {
    Scenario scenario = StandardShop.WORKLOAD_CONTROL.generate(20_000, 1);
    List<Order> orders = ((OrderHistory) scenario.demand()).orders();
    Policy policy =
        Policy.onArrival(1)
            .withDispatch(DispatchRule.named("fifo"))
            .withLumsCor(new LumsCor(5.8, 4, 3));

    Outcome.ProductOutcome outcome =
        Simulation.of(scenario.shop(), new FixedOrders(orders), 14_000, 0)
            .replication(1)
            .outcome(policy)
            .products()
            .get(0);

    assertThat(outcome.finished()).isEqualTo(orders.size());
    assertThat(outcome.flowTime() / outcome.finished()).isCloseTo(13.0, within(0.5));
    assertThat(outcome.leadTime() / outcome.finished()).isCloseTo(21.3, within(2.0));
    assertThat(1 - (double) outcome.onTime() / outcome.due()).isCloseTo(0.13, within(0.04));
  }
}
