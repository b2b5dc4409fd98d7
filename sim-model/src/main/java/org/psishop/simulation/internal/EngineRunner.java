package org.psishop.simulation.internal;

import org.psishop.policy.Policy;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;

/** Runs order books through one shop on one engine. Each thread has its own. */
public interface EngineRunner {
  /** Runs from a starting state to the horizon. The schedule is valid until the next call. */
  Schedule run(OrderBook book, Policy policy, ShopState start);

  /** Runs from an empty shop, by the quickest way that fills the whole schedule. */
  default Schedule runForOutcome(OrderBook book, Policy policy) {
    return run(book, policy, ShopState.EMPTY);
  }

  /** Runs from an empty shop. The schedule need only hold each order's release and finish. */
  default Schedule runForCost(OrderBook book, Policy policy) {
    return run(book, policy, ShopState.EMPTY);
  }
}
