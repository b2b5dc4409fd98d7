package org.psishop.simulation.internal;

import org.psishop.policy.Policy;

/**
 * Gathers the rules that both engines follow, one class for each concern. An engine only keeps the
 * time and the queues, and asks these for every decision. One thread reuses it from run to run.
 */
public final class ShopRules {
  public final Schedule schedule = new Schedule();
  public final Routing routing = new Routing(schedule);
  public final Durations durations = new Durations();
  public final Resources resources;
  public final Release release;

  public ShopRules(IndexedShop shop) {
    resources = new Resources(shop);
    release = new Release(shop, routing, durations);
  }

  /**
   * Prepares a run, with nothing inside the shop. The engine resets as much of the schedule as it
   * fills.
   */
  public void reset(OrderBook book, Policy policy) {
    routing.reset(book);
    durations.reset(book);
    resources.reset(book);
    release.reset(book, policy);
  }
}
