package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.OrderBookSource;
import org.psishop.simulation.internal.Schedule;
import org.psishop.simulation.internal.ShopState;

class ShopStateTest {
  @Property(tries = 300, seed = "1")
  void aRunFromASnapshotEqualsTheUnbrokenRun(
      @ForAll long seed, @ForAll boolean plant, @ForAll Engine engine) {
    RandomCase given = plant ? RandomCase.plant(seed) : RandomCase.workload(seed);
    IndexedShop shop = given.simulation().indexed;
    OrderBook book = new OrderBookSource(shop, given.demand()).draw(seed);
    Schedule unbroken = Engine.KERNEL.runnerFor(shop).run(book, given.policy(), ShopState.EMPTY);
    long now = new Random(seed).nextLong(shop.horizon);
    List<ShopState.Inside> inside =
        IntStream.range(0, book.orders)
            .filter(order -> unbroken.release[order] < now)
            .mapToObj(order -> at(now, order, book, unbroken))
            .toList();

    Schedule resumed = engine.runnerFor(shop).run(book, given.policy(), new ShopState(now, inside));

    assertThat(Arrays.copyOf(resumed.release, book.orders))
        .isEqualTo(Arrays.copyOf(unbroken.release, book.orders));
    for (int op = 0; op < book.operations; op++) {
      if (unbroken.end[op] > now)
        assertThat(List.of(resumed.start[op], resumed.end[op]))
            .isEqualTo(List.of(unbroken.start[op], unbroken.end[op]));
    }
  }

  /** An order that has left counts as finished, and leaves again at once. */
  private static ShopState.Inside at(long now, int order, OrderBook book, Schedule schedule) {
    int first = book.firstOperation[order];
    int end = book.firstOperation[order + 1];
    int present =
        first + (int) IntStream.range(first, end).filter(op -> schedule.end[op] <= now).count();
    boolean running = present < end && schedule.start[present] < now;
    return new ShopState.Inside(
        order,
        schedule.release[order],
        present - first,
        present == first ? schedule.release[order] : schedule.end[present - 1],
        running ? new ShopState.Running(schedule.machine[present], schedule.start[present]) : null);
  }
}
