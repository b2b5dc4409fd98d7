package org.psishop.simulation;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.OrderBookSource;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.floor.Roster;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.model.Ticks;

class PeopleTest {
  @Property(tries = 600, seed = "1")
  void bothEnginesAgree(@ForAll long seed, @ForAll boolean plant, @ForAll RandomControl control) {
    RandomCase given = control.over(RandomCase.floor(seed, plant).withPeople(seed), seed);
    assertThat(given.simulation().on(Engine.DSOL).replication(seed).trace(given.policy()))
        .isEqualTo(given.simulation().on(Engine.KERNEL).replication(seed).trace(given.policy()));
  }

  @Property(tries = 300, seed = "2")
  void workOnlyStartsAndGoesOnWhileTheMachineIsUpAndSomeoneIsThere(@ForAll long seed) {
    Ran ran = new Ran(RandomCase.floor(seed, true).withPeople(seed), seed);
    ran.tendedLoads()
        .filter(op -> ran.schedule.end[op] < Ticks.NEVER)
        .forEach(
            op -> {
              long start = ran.schedule.start[op];
              int centre = ran.book.centre[op];
              Stops nobody =
                  IntStream.of(ran.shop.roster.peopleOf[centre])
                      .mapToObj(person -> ran.book.stops[ran.shop.machines + person])
                      .reduce(Stops::intersection)
                      .orElseThrow();
              Stops down = ran.book.stops[ran.schedule.machine[op]];
              assertThat(nobody.union(down).upBetween(start, start + 1)).isOne();
              Stops idle = ran.shop.roster.attention[centre] > 0 ? nobody.union(down) : down;
              assertThat(idle.upBetween(start, ran.schedule.end[op]))
                  .isGreaterThanOrEqualTo(
                      ran.schedule.changeover[op]
                          + OrderBook.actual(ran.book.planned[op], ran.book.timeFactor, op));
            });
  }

  /**
   * With no shifts and no stops nothing pauses, so each load holds its attention from start to end.
   */
  @Property(tries = 300, seed = "3")
  void noWorkCentreGetsMoreAttentionThanItsPeopleHave(@ForAll long seed) {
    Ran ran = new Ran(RandomCase.floor(seed, false).withPeople(seed), seed);
    Roster roster = ran.shop.roster;
    int[] loads = ran.tendedLoads().toArray();
    for (int started : loads) {
      long now = ran.schedule.start[started];
      Set<Integer> team =
          IntStream.of(roster.peopleOf[ran.book.centre[started]]).boxed().collect(toSet());
      double asked =
          IntStream.of(loads)
              .filter(op -> ran.schedule.start[op] <= now && now < ran.schedule.end[op])
              .map(op -> ran.book.centre[op])
              .filter(centre -> IntStream.of(roster.peopleOf[centre]).allMatch(team::contains))
              .mapToDouble(centre -> roster.attention[centre])
              .sum();
      assertThat(asked).isLessThanOrEqualTo(team.size());
    }
  }

  private static final class Ran {
    final IndexedShop shop;
    final OrderBook book;
    final Schedule schedule;

    Ran(RandomCase given, long seed) {
      shop =
          new IndexedShop(
              given.shop(), Ticks.fitting(given.shop(), given.demand()), 0, given.horizon());
      book = new OrderBookSource(shop, given.demand()).draw(seed);
      schedule = Engine.KERNEL.runnerFor(shop).run(book, given.policy(), ShopState.EMPTY);
    }

    /** Each by its first operation. */
    IntStream tendedLoads() {
      return IntStream.range(0, book.operations)
          .filter(
              op ->
                  book.centre[op] != RouteTable.OUTSIDE
                      && shop.roster.tends(book.centre[op])
                      && schedule.start[op] < Ticks.NEVER
                      && schedule.leader[op] == op);
    }
  }
}
