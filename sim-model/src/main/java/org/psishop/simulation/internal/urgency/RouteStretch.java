package org.psishop.simulation.internal.urgency;

import org.psishop.policy.Urgency;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Measures by what factor routes are longer than those that the {@link Urgency} formula is made
 * for. Its sums over a route grow with the route's length, and so does the work on its way to each
 * centre. Left as they are, they would keep the orders of a shop with long routes out for good.
 */
final class RouteStretch {
  /** The formula's weights are for routes with up to this many steps on machines. */
  private static final int USUAL_STEPS = 7;

  private final Routing routing;

  // Sums over all orders in the pool or in process.
  private long steps;
  private long squaredSteps;

  RouteStretch(Routing routing) {
    this.routing = routing;
  }

  void reset() {
    steps = 0;
    squaredSteps = 0;
  }

  /** Counts an order in with 1, and out with -1. */
  void countAmongPeers(int order, int change) {
    long own = routing.stepsOnMachines(order);
    steps += change * own;
    squaredSteps += change * own * own;
  }

  /** At least 1. */
  double of(int order) {
    int own = routing.stepsOnMachines(order);
    return own <= USUAL_STEPS ? 1 : (double) own / USUAL_STEPS;
  }

  /** The same for the orders in the pool or in process, each weighted by its steps. */
  double ofPeers() {
    long usual = USUAL_STEPS * steps;
    return squaredSteps <= usual ? 1 : (double) squaredSteps / (double) usual;
  }
}
