package org.psishop.simulation.internal;

import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;

/**
 * The release rule, and the counts it rests on. Both engines and the daily release list use this
 * one.
 */
public final class ReleaseRule {
  /** What {@link #overloadedCentre} gives when the whole route has room. */
  public static final int NO_CENTRE = -1;

  public final Workloads workloads;

  private final IndexedShop layout;
  private final int[] cap;
  private final long[] lead;
  private final long[] offset;

  private final int[] inside;

  private int shopCap;
  private int insideShop;

  public ReleaseRule(IndexedShop layout) {
    this.layout = layout;
    cap = new int[layout.products];
    lead = new long[layout.products];
    offset = new long[layout.products];
    inside = new int[layout.products];
    workloads = new Workloads(layout);
  }

  /** Starts over with an empty shop under a policy. */
  public void reset(Policy policy) {
    boolean limitsWorkload = !policy.workloadLimits().isEmpty();
    if (policy.products().size() != layout.products
        || (limitsWorkload && policy.workloadLimits().size() != layout.centres)) {
      throw new IllegalArgumentException(
          "the policy does not fit a shop of "
              + layout.products
              + " products and "
              + layout.centres
              + " work centres");
    }
    for (int p = 0; p < layout.products; p++) {
      ProductSettings settings = policy.products().get(p);
      cap[p] = settings.wipCap();
      lead[p] = layout.ticks.floor(settings.releaseLead());
      offset[p] = layout.ticks.of(settings.releaseOffset());
      inside[p] = 0;
    }
    workloads.reset(policy.workloadLimits());
    shopCap = policy.shopCap();
    insideShop = 0;
  }

  /** The first tick at which an order is no longer too early. */
  public long earliest(int product, long due) {
    return due - lead[product];
  }

  /** The first tick at which an order has arrived and is not too early. */
  public long eligibleAt(OrderBook book, int order) {
    return Ticks.later(book.arrival[order], earliest(book.product[order], book.due[order]));
  }

  /** Waiting orders are tried from the lowest rank up, and in EDD order among equals. */
  public long rank(int product, long due) {
    return due + offset[product];
  }

  /** Whether an order that is not too early may go in now. */
  public boolean admits(int product) {
    return productHasRoom(product) && shopHasRoom() && overloadedCentre(product) == NO_CENTRE;
  }

  public boolean productHasRoom(int product) {
    return inside[product] < cap[product];
  }

  public boolean shopHasRoom() {
    return insideShop < shopCap;
  }

  /**
   * The first work centre on a product's route that is over its limit. The order's own work does
   * not count, so that even the largest lot goes in at last.
   */
  public int overloadedCentre(int product) {
    for (int centre : layout.route[product]) {
      if (workloads.isOver(centre)) return centre;
    }
    return NO_CENTRE;
  }

  /** Whether one product's release can hold back another's. Under the paper's policy it cannot. */
  public boolean couplesProducts() {
    return workloads.areLimited() || shopCap != Policy.NO_CAP;
  }

  public void enter(int product) {
    inside[product]++;
    insideShop++;
  }

  public void leave(int product) {
    inside[product]--;
    insideShop--;
  }

  public int inside(int product) {
    return inside[product];
  }
}
