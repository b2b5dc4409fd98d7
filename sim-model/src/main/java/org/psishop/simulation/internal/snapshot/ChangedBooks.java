package org.psishop.simulation.internal.snapshot;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/** Applies a what-if to order books after they are drawn, so that they keep their luck. */
final class ChangedBooks {
  private final IndexedShop shop;
  private final long now;
  private final FloorChanges changes;
  private final long[] addedAt;
  private final long[] addedLength;
  private final Stops added;

  ChangedBooks(IndexedShop shop, long now, FloorChanges changes) {
    this.shop = shop;
    this.now = now;
    this.changes = changes;
    addedAt = changes.addedTime().stream().mapToLong(own -> shop.ticks.of(own.at())).toArray();
    addedLength =
        changes.addedTime().stream().mapToLong(own -> shop.ticks.of(own.length())).toArray();
    added =
        Stops.covered(
            1,
            LongStream.of(addedAt).map(this::ending).toArray(),
            LongStream.of(addedAt).map(this::starting).toArray());
  }

  /**
   * Where something that starts at a tick of the shop's own clock lies: after any time added there.
   */
  long starting(long tick) {
    long moved = tick;
    for (int i = 0; i < addedAt.length && addedAt[i] <= tick; i++) moved += addedLength[i];
    return moved;
  }

  /** The same for something that ends there. */
  long ending(long tick) {
    return starting(tick - 1) + 1;
  }

  /** By machine: when it is off shift or taken down, given its usual time off shift. */
  Stops[] plannedStops(Stops[] offShift) {
    Stops[] stops = Stream.of(offShift).map(own -> moved(own).union(added)).toArray(Stops[]::new);
    for (FloorChanges.Shift shift : changes.shifts()) {
      for (int machine = shop.firstMachine[shift.centre()];
          machine < shop.firstMachine[shift.centre() + 1];
          machine++)
        stops[machine] =
            stops[machine].without(
                shop.ticks.of(shift.span().from()), shop.ticks.of(shift.span().to()));
    }
    for (FloorChanges.Stop stop : changes.stops()) {
      int machine = shop.firstMachine[stop.machine().centre()] + stop.machine().unit() - 1;
      stops[machine] =
          stops[machine].union(
              Stops.covered(
                  1,
                  new long[] {shop.ticks.of(stop.span().from())},
                  new long[] {shop.ticks.of(stop.span().to())}));
    }
    return stops;
  }

  /** Stops on the shop's own clock, as they lie on the longer one. */
  Stops moved(Stops stops) {
    return addedAt.length == 0 ? stops : stops.moved(this::starting, this::ending);
  }

  /** The book must be new, because its times are changed in place. */
  OrderBook applyTo(OrderBook book, Policy policy) {
    book.shut = added;
    if (addedAt.length > 0) moveOrders(book, policy);
    for (int order = 0; order < book.orders && !changes.held().isEmpty(); order++) {
      Double until = changes.held().get(book.row[order]);
      if (until != null) book.arrival[order] = Math.max(book.arrival[order], shop.ticks.of(until));
    }
    return book;
  }

  Policy adapted(Policy policy) {
    Policy ruled =
        changes.rushed().isEmpty() || policy.dispatch().equals(DispatchRule.edd())
            ? policy
            : policy.withDispatch(new RushedFirst(policy.dispatch()));
    if (addedAt.length == 0) return ruled;
    return ruled.withProducts(
        policy.products().stream()
            .map(
                own ->
                    new ProductSettings(
                        own.wipCap(),
                        Double.POSITIVE_INFINITY,
                        own.releaseOffset(),
                        own.dispatchOffset()))
            .toList());
  }

  /** A lead that counted the added time would put releases off, so it moves into the arrival. */
  private void moveOrders(OrderBook book, Policy policy) {
    for (int order = 0; order < book.orders; order++) {
      long eligible =
          Math.max(
              book.arrival[order],
              book.due[order]
                  - shop.ticks.floor(policy.products().get(book.product[order]).releaseLead()));
      book.arrival[order] = eligible <= now ? eligible : starting(eligible);
      book.due[order] = ending(book.due[order]);
    }
  }

  private record RushedFirst(DispatchRule rule) implements DispatchRule {
    @Override
    public String name() {
      return rule.name();
    }

    @Override
    public double priority(QueuedPart part) {
      return OrderBook.isRushed(part.due()) ? Double.NEGATIVE_INFINITY : rule.priority(part);
    }

    @Override
    public double tieBreak(QueuedPart part) {
      return rule.tieBreak(part);
    }
  }
}
