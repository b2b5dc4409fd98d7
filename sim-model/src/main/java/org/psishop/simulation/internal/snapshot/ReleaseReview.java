package org.psishop.simulation.internal.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.OrderBookSource;
import org.psishop.simulation.internal.book.ReleaseTicks;
import org.psishop.simulation.internal.floor.Moment;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.Hindrance;
import org.psishop.simulation.internal.release.Release;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Applies the engines' release rule once to a shop's open orders. All times are in the shop's unit.
 */
public final class ReleaseReview {

  /** What happens to a waiting order. The first that applies is given. */
  public enum Verdict {
    NOT_ARRIVED,
    TOO_EARLY,
    ARRIVED_AFTER_RELEASE_TIME,
    RELEASE_NOW,
    RELEASE_NEXT_TIME,
    WIP_CAP,
    SHOP_CAP,
    WORKLOAD_LIMIT,
    NOT_URGENT,
    FIRST_MACHINE_BUSY,
    NORM
  }

  /**
   * The verdict on one order.
   *
   * @param until the release time that it waits for, where that is known
   * @param centre the work centre that holds it back, or -1
   * @param level what has reached its cap or limit: the product's orders inside, or the centre's
   *     work
   */
  public record Decision(
      Order order, Verdict verdict, @Nullable Double until, int centre, double level) {}

  private final List<OpenOrder> open;
  private final Ticks ticks;
  private final OrderBook book;
  private final ShopRules rules;
  private final ReleaseTicks releaseTicks;
  private final long now;
  private final long origin;

  /** The release time that the review is for: now, one that has just passed, or else the next. */
  private final long reviewTime;

  private final List<Decision> decisions = new ArrayList<>();
  private final ControlledList floor;
  private int inside;

  /** The orders that the policy's control lets in, if it has one. */
  private Set<Integer> listed = Set.of();

  private ReleaseReview(Shop shop, Policy policy, List<OpenOrder> open, Moment moment) {
    this.open = open;
    FixedOrders orders = new FixedOrders(open.stream().map(OpenOrder::order).toList());
    double[] otherTimes =
        DoubleStream.concat(
                DoubleStream.of(moment.now(), moment.origin()),
                open.stream().mapToDouble(own -> own.runningAt(moment.now())))
            .toArray();
    ticks = Ticks.fitting(shop, orders, otherTimes).refinedFor(policy, shop.calendar());
    // Nothing is simulated, so the horizon and the key do not matter.
    IndexedShop indexed = new IndexedShop(shop, ticks, 0, 1);
    book = new OrderBookSource(indexed, orders).draw(0);
    rules = new ShopRules(indexed);
    rules.reset(book, policy);
    releaseTicks =
        ReleaseTicks.of(shop, ticks, wellPastEveryDate(shop.calendar(), orders, moment.now()));
    now = ticks.of(moment.now());
    origin = ticks.of(moment.origin());
    reviewTime = releaseTicks.listTime(now, origin, ticks.floor(moment.grace()));
    rules.schedule.reset(book);
    floor = new ControlledList(indexed, rules, reviewTime);
  }

  /** There must be an open order. */
  public static ReleaseReview of(Shop shop, Policy policy, List<OpenOrder> open, Moment moment) {
    ReleaseReview review = new ReleaseReview(shop, policy, open, moment);
    review.countOrdersInside();
    review.decideInTurn();
    return review;
  }

  /** The orders that were in the shop already. */
  public int inside() {
    return inside;
  }

  /** For the waiting orders, in the order that the rule tried them. */
  public List<Decision> decisions() {
    return List.copyOf(decisions);
  }

  /** The first release time after now. */
  public double nextReleaseTime() {
    return ticks.inUnits((double) releaseFrom(now + 1));
  }

  private void countOrdersInside() {
    for (int order = 0; order < book.orders; order++) {
      OpenOrder own = open.get(book.row[order]);
      int operation = rules.routing.after(order, own.stepsDone());
      long running = own.started() == null ? 0 : Math.max(0, now - ticks.of(own.started()));
      if (own.released()) rules.schedule.release[order] = now;
      // A finished order leaves on its due date, and gives up its place before anything is
      // released.
      if (!own.released() || (operation == Routing.FINISHED && book.due[order] <= reviewTime))
        continue;
      if (rules.control() != null)
        floor.addInside(order, operation, running == 0 ? null : now - running);
      else if (operation == Routing.FINISHED || running == 0) rules.release.enter(order, operation);
      else rules.release.enterAt(order, operation, Math.max(0, running + reviewTime - now));
      inside++;
    }
  }

  private void decideInTurn() {
    ReleaseControl control = rules.control();
    if (control != null) listed = floor.decide(control, releaseFrom(reviewTime + 1));
    List<Integer> waiting =
        IntStream.range(0, book.orders)
            .filter(order -> !open.get(book.row[order]).released())
            .boxed()
            .sorted(Comparator.comparingLong(control == null ? rules.release::rank : control::rank))
            .toList();
    for (int order : waiting) decisions.add(decide(order));
  }

  private Decision decide(int order) {
    Release rule = rules.release;
    if (book.arrival[order] > Math.max(now, reviewTime))
      return waits(order, Verdict.NOT_ARRIVED, rule.eligibleAt(order));
    if (rule.earliest(order) > reviewTime)
      return waits(order, Verdict.TOO_EARLY, rule.earliest(order));
    if (book.arrival[order] > reviewTime)
      return waits(order, Verdict.ARRIVED_AFTER_RELEASE_TIME, book.arrival[order]);
    if (rules.control() == null && rule.admits(order)) rule.enter(order);
    else if (!listed.contains(order)) return heldBack(order);
    return reviewTime > now
        ? waits(order, Verdict.RELEASE_NEXT_TIME, reviewTime)
        : new Decision(asGiven(order), Verdict.RELEASE_NOW, null, Release.NO_CENTRE, 0);
  }

  private Decision waits(int order, Verdict verdict, long until) {
    return new Decision(
        asGiven(order), verdict, ticks.inUnits((double) releaseFrom(until)), Release.NO_CENTRE, 0);
  }

  private Decision heldBack(int order) {
    Release rule = rules.release;
    int product = book.product[order];
    if (!rule.productHasRoom(product))
      return new Decision(
          asGiven(order), Verdict.WIP_CAP, null, Release.NO_CENTRE, rule.inside(product));
    if (!rule.shopHasRoom())
      return new Decision(asGiven(order), Verdict.SHOP_CAP, null, Release.NO_CENTRE, 0);
    ReleaseControl control = rules.control();
    if (control != null) return hindered(order, control.hindrance(order, reviewTime));
    int centre = rule.overloadedCentre(order);
    return new Decision(
        asGiven(order),
        Verdict.WORKLOAD_LIMIT,
        null,
        centre,
        ticks.inUnits((double) rule.workloads.waitingAt(centre)));
  }

  private Decision hindered(int order, Hindrance why) {
    Verdict verdict =
        switch (why.kind()) {
          case NOT_URGENT -> Verdict.NOT_URGENT;
          case FIRST_MACHINE_BUSY -> Verdict.FIRST_MACHINE_BUSY;
          case NORM -> Verdict.NORM;
        };
    return new Decision(asGiven(order), verdict, null, why.centre(), ticks.inUnits(why.ticks()));
  }

  private Order asGiven(int order) {
    return open.get(book.row[order]).order();
  }

  private long releaseFrom(long tick) {
    return releaseTicks.from(tick, origin);
  }

  private static double wellPastEveryDate(ShopCalendar calendar, FixedOrders orders, double now) {
    double last =
        orders.orders().stream()
            .mapToDouble(order -> Math.max(order.arrival(), order.due()))
            .reduce(now, Math::max);
    return ReleaseTicks.wellPast(last, calendar);
  }
}
