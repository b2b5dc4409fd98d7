package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.simulation.Outcome.MachineOutcome;
import org.psishop.simulation.Outcome.ProductOutcome;

class OutcomeTest {
  private final Shop shop = Shop.of(List.of(new Product("A", List.of(Operation.of("M", 4)), 2, 5)));

  @Test
  void statisticsOfABookWorkedByHand() {
    // Runs 0-4 (early), 4-8 (two late), and 8-12, which the horizon cuts three periods late.
    Demand orders =
        new FixedOrders(
            List.of(
                new Order("1", "A", 0, 5, 1),
                new Order("2", "A", 0, 6, 1),
                new Order("3", "A", 1, 7, 1)));

    Outcome outcome =
        Simulation.of(shop, orders, 10, 0).replication(1).outcome(Policy.onArrival(1));

    assertThat(outcome.products())
        .containsExactly(new ProductOutcome(4.4, 2.5, 3, 1, 5, 2, 12, 2.2, 0.5, 1));
    assertThat(outcome.machines()).containsExactly(new MachineOutcome(1, 1, 1.1));
  }

  @Test
  void aReplayRunsUntilItsLastDelivery() {
    FixedOrders orders = new FixedOrders(Collections.nCopies(30, new Order("1", "A", 0, 0, 1)));

    assertThat(
            Simulation.untilLastDelivery(shop, orders, 0, List.of(Policy.onArrival(1)), 1)
                .horizon())
        .isEqualTo(121);
  }

  @Test
  void bernoulliOrdersFollowTheirRateAndDueRange() {
    Demand demand = DemandRates.of(List.of(new ProductDemand("A", 0.2, 3, 7, 1)));

    List<Order> orders =
        Simulation.of(shop, demand, 100_000, 0)
            .replication(1)
            .trace(Policy.onArrival(1))
            .orders()
            .stream()
            .map(Trace.OrderTrace::order)
            .toList();

    assertThat(orders.size()).isCloseTo(20_000, within(400));
    assertThat(orders.stream().map(Order::arrival).distinct().count()).isEqualTo(orders.size());
    assertThat(orders.stream().map(order -> order.due() - order.arrival()).distinct())
        .containsExactlyInAnyOrder(3.0, 4.0, 5.0, 6.0, 7.0);
  }
}
