package org.psishop.simulation.internal;

import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;

/**
 * Decides which waiting orders go into the shop, and when to look again. It keeps the counts that
 * this rests on. Both engines and the daily release list ask it.
 */
public final class Release {
  /** What {@link #overloadedCentre} gives when the whole route has room. */
  public static final int NO_CENTRE = -1;

  public final Workloads workloads;
  private final IndexedShop shop;
  private final Routing routing;
  private final Durations durations;

  // By product.
  private final int[] cap;
  private final long[] lead;
  private final long[] offset;
  private final int[] inside;

  private int shopCap;
  private int insideShop;

  // By order.
  private int[] product = {};
  private long[] arrival = {};
  private long[] due = {};

  private ReleaseTicks releaseTicks = ReleaseTicks.EVERY_TICK;

  Release(IndexedShop shop, Routing routing, Durations durations) {
    this.shop = shop;
    this.routing = routing;
    this.durations = durations;
    cap = new int[shop.products];
    lead = new long[shop.products];
    offset = new long[shop.products];
    inside = new int[shop.products];
    workloads = new Workloads(shop);
  }

  void reset(OrderBook book, Policy policy) {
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
    product = book.product;
    arrival = book.arrival;
    due = book.due;
    releaseTicks = book.releaseTicks;
  }

  /** The first tick at which an order's due date is within its release lead. */
  public long earliest(int order) {
    return due[order] - lead[product[order]];
  }

  /** The first tick at which an order has arrived and is not too early. */
  public long eligibleAt(int order) {
    return Ticks.later(arrival[order], earliest(order));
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
    return productHasRoom(product[order])
        && shopHasRoom()
        && overloadedCentre(product[order]) == NO_CENTRE;
  }

  public boolean productHasRoom(int ofProduct) {
    return inside[ofProduct] < cap[ofProduct];
  }

  public boolean shopHasRoom() {
    return insideShop < shopCap;
  }

  /**
   * The first work centre on a product's route that is over its limit. The order's own work does
   * not count, so that even the largest lot goes in at last.
   */
  public int overloadedCentre(int ofProduct) {
    for (int centre : shop.route[ofProduct]) {
      if (workloads.isOver(centre)) return centre;
    }
    return NO_CENTRE;
  }

  /** Whether one product's release can hold back another's. Under the paper's policy it cannot. */
  public boolean couplesProducts() {
    return workloads.areLimited() || shopCap != Policy.NO_CAP;
  }

  /** Counts an order that is released now, with all its work. */
  public void enter(int order) {
    enter(order, routing.first(order), 0);
  }

  /** Counts an order that is at an operation, which has been under way for some ticks. */
  public void enter(int order, int operation, long underWay) {
    inside[product[order]]++;
    insideShop++;
    if (!workloads.areLimited() || operation == Routing.FINISHED) return;
    workloads.add(
        routing.centreOf(operation), Math.max(0, durations.planned(operation) - underWay));
    for (int op = operation + 1, end = routing.end(order); op < end; op++)
      workloads.add(routing.centreOf(op), durations.planned(op));
  }

  public void leave(int order) {
    inside[product[order]]--;
    insideShop--;
  }

  public int inside(int ofProduct) {
    return inside[ofProduct];
  }
}
