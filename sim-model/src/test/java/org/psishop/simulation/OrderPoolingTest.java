package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psishop.policy.Policy;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.Span;

class OrderPoolingTest {
  private static final Shop SHOP =
      Shop.of(
          Stream.of("common", "rare")
              .map(name -> new Product(name, List.of(Operation.of("M", 1)), 1, 1))
              .toList());

  /** The rare product came once, in a lot of 10. The common one comes in lots of 1 and 3. */
  private static final OrderHistory HISTORY =
      new OrderHistory(
          IntStream.range(0, 101)
              .mapToObj(
                  t ->
                      t == 100
                          ? new Order("", "rare", t, t + 500, 10)
                          : new Order(
                              "", "common", t, t + (t % 2 == 0 ? 10 : 30), t % 2 == 0 ? 1 : 3))
              .toList(),
          List.of(new Span(0, 101)),
          1);

  @Test
  void aRareProductVariesAsTheOthersDoAroundItsOwnMeans() {
    List<Order> rare =
        drawn(HISTORY.withPooling(30)).stream()
            .filter(order -> order.product().equals("rare"))
            .toList();

    assertThat(rare).hasSize(200);
    assertThat(rare.stream().map(order -> order.arrival() % 101).distinct()).hasSizeGreaterThan(50);
    assertThat(rare.stream().map(Order::quantity)).containsOnly(5.0, 10.0, 15.0);
    assertThat(rare.stream().map(order -> order.due() - order.arrival()))
        .containsOnly(250.0, 500.0, 750.0);
    assertThat(rare.stream().mapToDouble(Order::quantity).average().orElseThrow())
        .isCloseTo(10, within(1.0));
  }

  @Test
  void ordersStillArriveWhenTheyDid() {
    assertThat(drawn(HISTORY.withPooling(30)).stream().map(Order::arrival).sorted())
        .containsExactlyElementsOf(drawn(HISTORY).stream().map(Order::arrival).toList());
  }

  private static List<Order> drawn(OrderHistory history) {
    return Simulation.of(SHOP, history, 200 * 101, 0)
        .replication(1)
        .trace(Policy.onArrival(2))
        .orders()
        .stream()
        .map(Trace.OrderTrace::order)
        .toList();
  }
}
