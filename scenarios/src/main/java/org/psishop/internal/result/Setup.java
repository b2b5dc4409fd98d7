package org.psishop.internal.result;

import org.psishop.simulation.Simulation;

/** What a result was measured on. Engine and threads are left out, because they change nothing. */
public record Setup(
    String scenario, long seed, String timeUnit, double horizon, double warmup, double tick) {
  public static Setup of(String scenario, long seed, Simulation simulation) {
    return new Setup(
        scenario,
        seed,
        simulation.shop().calendar().unit().label(),
        simulation.horizon(),
        simulation.warmup(),
        simulation.tick());
  }
}
