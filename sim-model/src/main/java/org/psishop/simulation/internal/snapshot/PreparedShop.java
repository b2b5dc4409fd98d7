package org.psishop.simulation.internal.snapshot;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.simulation.internal.book.OrderSource;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Holds what takes long to make and serves every run from one floor, whatever its horizon or
 * what-if: the numbered shop, and the source of the orders to come. It is safe to share between
 * threads.
 */
public final class PreparedShop {
  /**
   * Says which orders are still to come.
   *
   * @param from where to begin drawing them, so that a history's weeks line up with the calendar's
   */
  public record Future(Demand demand, double from) {}

  final IndexedShop shop;
  final Policy policy;
  final @Nullable Future future;
  final @Nullable OrderSource ordersToCome;

  private PreparedShop(
      IndexedShop shop,
      Policy policy,
      @Nullable Future future,
      @Nullable OrderSource ordersToCome) {
    this.shop = shop;
    this.policy = policy;
    this.future = future;
    this.ordersToCome = ordersToCome;
  }

  public static PreparedShop of(Floor floor, @Nullable Future future, Policy policy) {
    IndexedShop shop = new IndexedShop(floor.shop(), ticksFor(floor, future, policy), 0, 1);
    return new PreparedShop(
        shop, policy, future, future == null ? null : OrderSource.of(shop, future.demand));
  }

  /**
   * The same clock and orders to come for another floor, unless its times need a finer clock. Its
   * shop may have other counts, and further own routes after this one's.
   */
  @SuppressWarnings(
      "ReferenceEquality") // Comparing two large shops would take as long as preparing one.
  public PreparedShop forFloor(Floor floor) {
    boolean needsFinerClock =
        floor.shop().calendar().unit() == Unit.PERIOD
            && floor.orders().stream().anyMatch(open -> !shop.ticks.holds(open.order().due()));
    if (needsFinerClock) return of(floor, future, policy);
    return floor.shop() == shop.definition
        ? this
        : new PreparedShop(
            new IndexedShop(floor.shop(), shop.ticks, 0, 1), policy, future, ordersToCome);
  }

  /**
   * A what-if has no say in this, so that its times are rounded as those of the plan without it.
   */
  private static Ticks ticksFor(Floor floor, @Nullable Future future, Policy policy) {
    double[] times =
        Stream.concat(
                Stream.of(floor.now(), floor.moment().origin()),
                floor.orders().stream()
                    .flatMap(open -> Stream.of(open.started(), open.reached(), open.releasedAt())))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    Ticks ticks =
        Ticks.fitting(
            floor.shop(),
            new FixedOrders(floor.orders().stream().map(OpenOrder::order).toList()),
            times);
    if (future != null)
      ticks =
          new Ticks(
              Math.max(
                  ticks.perUnit(),
                  Ticks.fitting(floor.shop(), future.demand, future.from).perUnit()));
    ShopCalendar calendar = floor.shop().calendar();
    // Promises and changes are given by the clock.
    if (calendar.unit() != Unit.PERIOD)
      ticks = new Ticks(Math.max(ticks.perUnit(), calendar.secondsPerUnit()));
    return ticks.refinedFor(policy, calendar);
  }
}
