package org.psishop.simulation.internal.release;

import java.util.Arrays;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Resources;

/** Tells a {@link ReleaseControl} when machines come back from a stop. */
final class Restarts {
  private final IndexedShop shop;
  private final Resources resources;

  /** By machine: the stop that it comes back from next. */
  private final int[] stop;

  private long next;

  Restarts(IndexedShop shop, Resources resources) {
    this.shop = shop;
    this.resources = resources;
    stop = new int[shop.machines];
  }

  void reset() {
    Arrays.fill(stop, 0);
    next = -Ticks.NEVER;
  }

  long next() {
    return next;
  }

  /** Reports the machines that restart at this very tick, and passes over earlier restarts. */
  void report(long now, ReleaseControl control) {
    if (now < next) return;
    next = Ticks.NEVER;
    for (int machine = 0; machine < stop.length; machine++) {
      Stops own = resources.stopsOf(machine);
      for (; own.to(stop[machine]) <= now; stop[machine]++) {
        if (own.to(stop[machine]) == now) control.changedAt(shop.centreOfMachine[machine]);
      }
      next = Math.min(next, own.to(stop[machine]));
    }
  }
}
