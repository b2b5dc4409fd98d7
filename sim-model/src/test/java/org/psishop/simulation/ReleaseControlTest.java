package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.OrderBookSource;
import org.psishop.simulation.internal.model.IndexedShop;

/** Checks what must hold for every policy that releases by what happens on the floor. */
class ReleaseControlTest {
  @Property(tries = 200, seed = "1")
  void aReplayEnds(@ForAll long seed, @ForAll boolean urgency) {
    RandomControl control = urgency ? RandomControl.URGENCY : RandomControl.LUMS_COR;
    RandomCase given = control.over(RandomCase.floor(seed, false), seed);
    List<Order> orders = ((FixedOrders) given.demand()).orders().stream().limit(30).toList();

    Simulation replay = Simulation.of(given.shop(), new FixedOrders(orders), 50_000, 0);

    assertThat(replay.replication(seed).trace(given.policy()).orders())
        .allMatch(order -> order.delivery() != null);
  }

  @ParameterizedTest
  @EnumSource(RandomControl.class)
  void theKernelAllocatesNothing(RandomControl control) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (long seed = 0; seed < 12; seed++) {
      RandomCase given = control.over(RandomCase.floor(7919 * seed, seed % 2 == 0), seed);
      IndexedShop shop = given.simulation().indexed;
      OrderBook book = new OrderBookSource(shop, given.demand()).draw(seed);
      EngineRunner kernel = Engine.KERNEL.runnerFor(shop);
      long least = Long.MAX_VALUE;
      // The first run grows the buffers, and the JVM may allocate for itself in another.
      for (int run = 0; run < 5 && least > 0; run++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        kernel.runForCost(book, given.policy());
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
  }
}
