package org.psishop.simulation.internal.release;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.ReleaseTicks;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.AddedTime;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Components;
import org.psishop.simulation.internal.rules.Durations;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Decides which waiting orders go into the shop, and when to look again. It keeps the counts that
 * this rests on. Both engines and the daily release list ask it.
 */
public final class Release {
  /** What {@link #overloadedCentre} gives when the whole route has room. */
  public static final int NO_CENTRE = -1;

  public final Workloads workloads;
  private final IndexedShop shop;
  final Routing routing;
  final Durations durations;
  final Schedule schedule;

  /** Whether every operation counts in full, at the one centre that can take it. */
  private final boolean plainRoutes;

  // By product.
  private final int[] cap;
  private final long[] lead;
  private final long[] offset;
  private final int[] inside;

  private int shopCap;
  private int insideShop;
  private int inProcess;
  private int entered;

  /** No order becomes eligible after this tick. It is negative until it is first needed. */
  private long lastEligible;

  // By order.
  private int[] product = {};
  private int[] route = {};
  private long[] ownNotBefore = {};

  /** It is never while an order has open components. */
  private long[] notBefore = {};

  private AddedTime addedTime = AddedTime.NONE;
  private long[] due = {};

  private ReleaseTicks releaseTicks = ReleaseTicks.EVERY_TICK;
  private @Nullable ReleaseControl control;

  public Release(IndexedShop shop, Routing routing, Durations durations, Schedule schedule) {
    this.shop = shop;
    this.schedule = schedule;
    this.routing = routing;
    this.durations = durations;
    plainRoutes = routing.isStraight() && !shop.has(Feature.WAITS) && !shop.has(Feature.BATCHES);
    cap = new int[shop.products];
    lead = new long[shop.products];
    offset = new long[shop.products];
    inside = new int[shop.products];
    workloads = new Workloads(shop);
  }

  public void reset(OrderBook book, Policy policy) {
    boolean limitsWorkload = !policy.workloadLimits().isEmpty();
    if (policy.products().size() != shop.products
        || (limitsWorkload && policy.workloadLimits().size() != shop.centres)) {
      throw new IllegalArgumentException(
          "the policy does not fit a shop of "
              + shop.products
              + " products and "
              + shop.centres
              + " work centres");
    }
    for (int p = 0; p < shop.products; p++) {
      ProductSettings settings = policy.products().get(p);
      cap[p] = settings.wipCap();
      lead[p] = shop.ticks.floor(settings.releaseLead());
      offset[p] = shop.ticks.of(settings.releaseOffset());
      inside[p] = 0;
    }
    workloads.reset(policy.workloadLimits());
    shopCap = policy.shopCap();
    insideShop = 0;
    inProcess = 0;
    entered = 0;
    lastEligible = -1;
    route = book.route;
    product = book.product;
    ownNotBefore = book.notBefore;
    notBefore = book.parent.length == 0 ? ownNotBefore : ownNotBefore.clone();
    for (int parent : book.parent) {
      if (parent != Components.NONE) notBefore[parent] = Ticks.NEVER;
    }
    addedTime = book.addedTime;
    due = book.due;
    releaseTicks = book.releaseTicks;
  }

  public void reportTo(@Nullable ReleaseControl listener) {
    control = listener;
  }

  /** The first tick at which an order's due date is within its release lead. */
  public long earliest(int order) {
    return addedTime.from(addedTime.usual(due[order]) - lead[product[order]]);
  }

  /** The first tick at which an order has arrived, is not held back and is not too early. */
  public long eligibleAt(int order) {
    return Ticks.later(notBefore[order], earliest(order));
  }

  public void componentsFinished(int order, long now) {
    notBefore[order] = Math.max(ownNotBefore[order], now);
    lastEligible = -1;
  }

  /** When waiting orders are next looked at, after something changed at this tick. */
  public long nextReview(long now) {
    return releaseTicks.from(now);
  }

  /** Waiting orders are tried from the lowest rank up, and in EDD order among equals. */
  public long rank(int order) {
    return due[order] + offset[product[order]];
  }

  /** Whether an eligible order may go in now. */
  public boolean admits(int order) {
    return productHasRoom(product[order]) && shopHasRoom() && overloadedCentre(order) == NO_CENTRE;
  }

  public boolean productHasRoom(int ofProduct) {
    return inside[ofProduct] < cap[ofProduct];
  }

  public boolean isCapped(int ofProduct) {
    return cap[ofProduct] != Policy.NO_CAP;
  }

  public boolean shopHasRoom() {
    return insideShop < shopCap;
  }

  /**
   * The first work centre on an order's route that is over its limit, as all its alternatives are.
   * The order's own work does not count, so that even the largest lot goes in at last.
   */
  public int overloadedCentre(int order) {
    return overloadedCentreOn(route[order]);
  }

  /** The same for a route by its number. A product's route has the product's. */
  public int overloadedCentreOn(int ofRoute) {
    RouteTable table = shop.routes;
    for (int row = table.firstRow[ofRoute], end = table.firstRow[ofRoute + 1]; row < end; row++) {
      if (isOver(row) && (plainRoutes || (!table.isAlternative[row] && alternativesAreOver(row))))
        return table.centre[row];
    }
    return NO_CENTRE;
  }

  /** Whether one product's release can hold back another's. Under the paper's policy it cannot. */
  public boolean couplesProducts() {
    return workloads.areLimited() || shopCap != Policy.NO_CAP;
  }

  /** Counts an order that is released now, with all its work. */
  public void enter(int order) {
    enter(order, routing.first(order));
  }

  /**
   * Counts an order with its work from a step on. Until a step is routed, its alternatives share it
   * equally.
   */
  public void enter(int order, int step) {
    inside[product[order]]++;
    insideShop++;
    inProcess++;
    entered++;
    if (control != null) control.countInProcess(order, 1);
    if (control != null && step != Routing.FINISHED) control.entered(order, step);
    if (!workloads.areLimited() || step == Routing.FINISHED) return;
    for (int op = step, end = routing.end(order); op < end; op++) {
      if (plainRoutes) workloads.add(routing.centreOf(op), durations.planned(op));
      else if (!routing.isOutside(op) && !routing.isRepeat(op))
        workloads.add(routing.centreOf(op), shareBeforeRouting(op));
    }
  }

  /** Counts an order that waits for an operation. */
  public void enterAt(int order, int operation) {
    enter(order, routing.stepAfter(operation));
    if (control != null && !routing.isOutside(operation)) control.enteredAt(operation);
    if (!routing.isOutside(operation))
      workloads.add(routing.centreOf(operation), durations.machineShare(operation));
  }

  /** Moves a step's work to the centre that takes it. Rework only counts once it is known. */
  public void routed(int step, int operation) {
    if (!workloads.areLimited() || (routing.choices(step) == 1 && !routing.isRepeat(step))) return;
    workloads.add(routing.centreOf(operation), durations.machineShare(operation));
    if (routing.isRepeat(step)) return;
    for (int choice = step; choice != Routing.NONE; choice = routing.nextAlternative(choice))
      workloads.add(routing.centreOf(choice), -shareBeforeRouting(choice));
  }

  public void started(Load load, long startedAt) {
    if (!workloads.areLimited()) return;
    long counted = 0;
    for (int i = 0; i < load.size(); i++) counted += durations.machineShare(load.operation(i));
    workloads.start(load.machine(), startedAt + load.planned, counted);
  }

  public void finished() {
    inProcess--;
  }

  /** The orders that are released and not finished. */
  public int inProcess() {
    return inProcess;
  }

  /** Whether no order of the book will go in unless a part inside moves first. */
  public boolean hasNothingToCome(long now) {
    if (entered == product.length) return true;
    if (control != null) return insideShop == inProcess && control.hasNothingToCome();
    if (lastEligible < 0) {
      for (int order = 0; order < product.length; order++) {
        if (!isHeldForGood(order)) lastEligible = Math.max(lastEligible, eligibleAt(order));
      }
    }
    if (now < lastEligible || insideShop > inProcess) return false;
    for (int order = 0; order < product.length; order++) {
      if (schedule.release[order] == Ticks.NEVER && !isHeldForGood(order) && admits(order))
        return false;
    }
    return true;
  }

  public void leave(int order) {
    inside[product[order]]--;
    insideShop--;
  }

  public int inside(int ofProduct) {
    return inside[ofProduct];
  }

  private boolean isHeldForGood(int order) {
    return notBefore[order] >= Ticks.NEVER;
  }

  private long shareBeforeRouting(int operation) {
    int choices = routing.choices(operation);
    return choices == 1
        ? durations.machineShare(operation)
        : durations.machineShare(operation) / choices;
  }

  private boolean isOver(int row) {
    return shop.routes.centre[row] != RouteTable.OUTSIDE
        && workloads.isOver(shop.routes.centre[row]);
  }

  private boolean alternativesAreOver(int row) {
    for (int choice = 1; choice < shop.routes.choices[row]; choice++) {
      if (!isOver(row + choice)) return false;
    }
    return true;
  }
}
