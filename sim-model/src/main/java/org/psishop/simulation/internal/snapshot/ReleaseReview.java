package org.psishop.simulation.internal.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.ReleaseTicks;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.Hindrance;
import org.psishop.simulation.internal.release.Release;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Applies the engines' release rule once, to the same snapshot that the runs start from. Times are
 * in the shop's unit, on the clock of those runs.
 */
public final class ReleaseReview {

  /** What happens to a waiting order. The first that applies is given. */
  public enum Verdict {
    MATERIAL,
    COMPONENTS,
    NOT_ARRIVED,
    TOO_EARLY,
    ARRIVED_AFTER_RELEASE_TIME,
    HELD,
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
   * @param order its position among the open orders
   * @param until the release time that it waits for, where that is known
   * @param centre the work centre that holds it back, or -1
   * @param level what has reached its cap or limit: the product's orders inside, or the centre's
   *     work
   */
  public record Decision(
      int order, Verdict verdict, @Nullable Double until, int centre, double level) {}

  private final Ticks ticks;
  private final OrderBook book;
  private final ShopRules rules;
  private final ReleaseTicks releaseTicks;
  private final long now;
  private final long origin;

  /** The release time that the review is for: now, one that has just passed, or else the next. */
  private final long reviewTime;

  private final List<Decision> decisions = new ArrayList<>();
  private final Set<Integer> inShop = new HashSet<>();
  private int inside;

  /** The orders that the policy's control lets in, if it has one. */
  private final Set<Integer> listed = new HashSet<>();

  /** The simulation must reach to the next release time. */
  public ReleaseReview(FloorSimulation snapshot) {
    Floor floor = snapshot.floor;
    ticks = snapshot.shop.ticks;
    book = snapshot.plannedBook();
    rules = new ShopRules(snapshot.shop);
    rules.reset(book, snapshot.policy);
    rules.schedule.reset(book);
    releaseTicks = ReleaseTicks.of(floor.shop(), ticks, wellPastEveryDate(floor));
    now = ticks.of(floor.now());
    origin = ticks.of(floor.moment().origin());
    reviewTime = book.addedTime.from(releaseTicks.listTime(floor.moment(), ticks));
    layOut(snapshot.plannedState(book), floor);
    decideInTurn();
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
    return ticks.inUnits((double) nextReleaseAfter(now));
  }

  /** Does what an engine does in a tick before it releases. */
  private void layOut(ShopState state, Floor floor) {
    long time = Math.max(now, reviewTime);
    List<Integer> readySteps = new ArrayList<>();
    List<Integer> finished = new ArrayList<>();
    state.layOut(
        rules,
        new ShopState.Placer() {
          @Override
          public void expect(int order, int step, long when) {
            if (when > time) return;
            if (step == Routing.FINISHED) {
              rules.finish(order, when);
              finished.add(order);
            } else if (!rules.components.areAwaitedBy(order)) readySteps.add(step);
          }

          @Override
          public void holdUntilDue(int order) {
            finished.add(order);
          }

          @Override
          public void queue(int operation) {}

          @Override
          public void resume(Load load) {}
        });
    state.inside().forEach(part -> inShop.add(part.order()));
    rules.release.workloads.advanceTo(time);
    // A finished order leaves on its due date, and gives up its place before anything is released.
    finished.removeIf(order -> book.due[order] > time);
    finished.forEach(rules.release::leave);
    List<Integer> rushedIn =
        inShop.stream()
            .map(order -> book.row[order])
            .filter(row -> !floor.orders().get(row).released())
            .sorted()
            .toList();
    rushedIn.forEach(
        row -> decisions.add(new Decision(row, Verdict.RELEASE_NOW, null, Release.NO_CENTRE, 0)));
    inside = inShop.size() - finished.size() - rushedIn.size();
    if (rules.control() != null) readySteps.forEach(this::route);
  }

  private void decideInTurn() {
    ReleaseControl control = rules.control();
    if (control != null)
      control.reviewAll(
          Math.max(now, reviewTime),
          nextReleaseAfter(Math.max(now, reviewTime)),
          order -> {
            listed.add(order);
            rules.release.enter(order);
            route(rules.routing.first(order));
          });
    List<Integer> waiting =
        IntStream.range(0, book.orders)
            .filter(order -> !inShop.contains(order))
            .boxed()
            .sorted(Comparator.comparingLong(control == null ? rules.release::rank : control::rank))
            .toList();
    for (int order : waiting) decisions.add(decide(order));
  }

  private void route(int step) {
    if (!rules.routing.isOutside(step)) rules.route(step, Math.max(now, reviewTime));
  }

  private Decision decide(int order) {
    Release rule = rules.release;
    boolean lacksMaterial =
        book.material.length > 0 && book.material[order] > Math.max(now, reviewTime);
    if (lacksMaterial && book.material[order] < Ticks.NEVER)
      return waits(order, Verdict.MATERIAL, book.material[order]);
    if (lacksMaterial
        || rules.components.areAwaitedBy(order)
        || book.notBefore[order] >= Ticks.NEVER)
      return new Decision(
          book.row[order],
          lacksMaterial
              ? Verdict.MATERIAL
              : rules.components.areAwaitedBy(order) ? Verdict.COMPONENTS : Verdict.HELD,
          null,
          Release.NO_CENTRE,
          0);
    if (book.arrival[order] > Math.max(now, reviewTime))
      return waits(order, Verdict.NOT_ARRIVED, rule.eligibleAt(order));
    if (rule.earliest(order) > reviewTime)
      return waits(order, Verdict.TOO_EARLY, rule.earliest(order));
    if (book.arrival[order] > reviewTime)
      return waits(order, Verdict.ARRIVED_AFTER_RELEASE_TIME, book.arrival[order]);
    if (book.notBefore[order] > Math.max(now, reviewTime))
      return new Decision(book.row[order], Verdict.HELD, null, Release.NO_CENTRE, 0);
    if (rules.control() == null && rule.admits(order)) rule.enter(order);
    else if (!listed.contains(order)) return heldBack(order);
    return reviewTime > now
        ? waits(order, Verdict.RELEASE_NEXT_TIME, reviewTime)
        : new Decision(book.row[order], Verdict.RELEASE_NOW, null, Release.NO_CENTRE, 0);
  }

  private Decision waits(int order, Verdict verdict, long until) {
    return new Decision(
        book.row[order], verdict, ticks.inUnits((double) releaseFrom(until)), Release.NO_CENTRE, 0);
  }

  private Decision heldBack(int order) {
    Release rule = rules.release;
    int product = book.product[order];
    if (!rule.productHasRoom(product))
      return new Decision(
          book.row[order], Verdict.WIP_CAP, null, Release.NO_CENTRE, rule.inside(product));
    if (!rule.shopHasRoom())
      return new Decision(book.row[order], Verdict.SHOP_CAP, null, Release.NO_CENTRE, 0);
    ReleaseControl control = rules.control();
    if (control != null)
      return hindered(order, control.hindrance(order, Math.max(now, reviewTime)));
    int centre = rule.overloadedCentre(order);
    return new Decision(
        book.row[order],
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
    return new Decision(book.row[order], verdict, null, why.centre(), ticks.inUnits(why.ticks()));
  }

  private long releaseFrom(long tick) {
    return book.addedTime.from(releaseTicks.from(book.addedTime.usual(tick), origin));
  }

  private long nextReleaseAfter(long tick) {
    return book.addedTime.from(releaseTicks.from(book.addedTime.usual(tick) + 1, origin));
  }

  private static double wellPastEveryDate(Floor floor) {
    double last =
        floor.orders().stream()
            .map(OpenOrder::order)
            .mapToDouble(order -> Math.max(order.arrival(), order.due()))
            .reduce(floor.now(), Math::max);
    return ReleaseTicks.wellPast(last, floor.shop().calendar());
  }
}
