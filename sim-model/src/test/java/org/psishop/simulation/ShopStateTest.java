package org.psishop.simulation;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.OrderBookSource;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Routing;

class ShopStateTest {
  @Property(tries = 700, seed = "1")
  void aRunFromASnapshotEqualsTheUnbrokenRun(
      @ForAll long seed,
      @ForAll boolean plant,
      @ForAll Engine engine,
      @ForAll RandomControl control) {
    RandomCase given = control.over(RandomCase.floor(seed, plant), seed);
    IndexedShop shop = given.simulation().indexed;
    OrderBook book = new OrderBookSource(shop, given.demand()).draw(seed);
    Schedule unbroken = Engine.KERNEL.runnerFor(shop).run(book, given.policy(), ShopState.EMPTY);
    long now = someTime(new Random(seed), shop, book, unbroken);
    ShopRules rules = new ShopRules(shop);
    rules.reset(book, given.policy());

    List<ShopState.Inside> inside =
        IntStream.range(0, book.orders)
            .filter(order -> unbroken.release[order] < now)
            .mapToObj(order -> at(now, order, shop, rules.routing, unbroken))
            .sorted(
                Comparator.comparing(
                    own ->
                        own.running() != null
                            && unbroken.leader[own.operation()] != own.operation()))
            .toList();
    Map<Integer, Integer> families = new HashMap<>();
    IntStream.range(0, book.operations)
        .filter(op -> unbroken.start[op] < now && !rules.routing.isOutside(op))
        .boxed()
        .sorted(Comparator.comparingLong(op -> unbroken.start[op]))
        .forEach(op -> families.put(unbroken.machine[op], rules.routing.familyOf(op)));
    Set<Integer> justFinished =
        IntStream.range(0, book.operations)
            .filter(op -> unbroken.end[op] == now && !rules.routing.isOutside(op))
            .mapToObj(op -> unbroken.machine[op])
            .collect(toSet());

    Schedule resumed =
        engine
            .runnerFor(shop)
            .run(book, given.policy(), new ShopState(now, inside, families, justFinished));

    assertThat(Arrays.copyOf(resumed.release, book.orders))
        .isEqualTo(Arrays.copyOf(unbroken.release, book.orders));
    assertThat(Arrays.copyOf(resumed.finish, book.orders))
        .isEqualTo(Arrays.copyOf(unbroken.finish, book.orders));
    for (int op = 0; op < book.operations; op++) {
      if (unbroken.end[op] > now)
        assertThat(List.of(resumed.start[op], resumed.end[op]))
            .isEqualTo(List.of(unbroken.start[op], unbroken.end[op]));
    }
  }

  /** Half of the times are those of a release, as few ticks have any event. */
  private static long someTime(Random random, IndexedShop shop, OrderBook book, Schedule schedule) {
    long any = random.nextLong(shop.horizon);
    if (book.orders == 0 || random.nextBoolean()) return any;
    long release = schedule.release[random.nextInt(book.orders)];
    return release < shop.horizon ? release : any;
  }

  /** An order that has left counts as finished, and leaves again at once. */
  private static ShopState.Inside at(
      long now, int order, IndexedShop shop, Routing routing, Schedule schedule) {
    long released = schedule.release[order];
    long since = released;
    int step = routing.first(order);
    while (step != Routing.FINISHED && since < now) {
      int op = step;
      while (schedule.queued[op] == Ticks.NEVER) op = routing.nextAlternative(op);
      if (schedule.end[op] > now) {
        long changeover = shop.isPlain[routing.centreOf(op)] ? 0 : schedule.changeover[op];
        return new ShopState.Inside(
            order,
            released,
            op,
            since,
            schedule.start[op] < now
                ? new ShopState.Running(schedule.machine[op], schedule.start[op], changeover)
                : null);
      }
      since = schedule.end[op] + routing.waitAfter(op);
      step = routing.next(op);
    }
    return new ShopState.Inside(order, released, step, since, null);
  }
}
