package org.psishop.simulation.internal;

import org.psishop.policy.Policy;

/** An engine, set up for one shop and used by one thread. */
public interface EngineRunner {
  /** Runs a book to the horizon. The schedule is valid until the next call. */
  Schedule run(OrderBook book, Policy policy);

  /** The same, but the schedule need only hold each order's release and finish. */
  default Schedule runForCost(OrderBook book, Policy policy) {
    return run(book, policy);
  }
}
