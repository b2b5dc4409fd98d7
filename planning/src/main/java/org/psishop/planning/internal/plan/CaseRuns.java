package org.psishop.planning.internal.plan;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.psishop.planning.internal.routes.RouteDraws;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.tuning.internal.evaluation.Sampling;

/**
 * Runs one case up to one horizon. Where routes are in doubt, the runs take turns on some drawn
 * floors.
 */
public final class CaseRuns {
  /** It divides the usual number of runs, so that each floor counts alike. */
  static final int FLOORS = 57;

  /** Every order follows the route that the scenario gives it. */
  public final FloorSimulation asGuessed;

  private final Floor floor;
  private final RouteDraws draws;
  private final Sampling sampling;

  private final Map<Long, FloorSimulation> drawn = new ConcurrentHashMap<>();

  CaseRuns(FloorSimulation asGuessed, Floor floor, RouteDraws draws, Sampling sampling) {
    this.asGuessed = asGuessed;
    this.floor = floor;
    this.draws = draws;
    this.sampling = sampling;
  }

  /** A run that results are reported on. Any thread may call this. */
  FloorRun reported(int run) {
    return simulation("reported", run).run(sampling.key(run));
  }

  /** A run for another purpose, with luck and routes of its own. */
  public FloorRun trial(String purpose, int run) {
    return simulation(purpose, run).run(sampling.seedFor(purpose, run));
  }

  private FloorSimulation simulation(String purpose, int run) {
    if (draws.orders() == 0) return asGuessed;
    return drawn.computeIfAbsent(
        sampling.seedFor(purpose + " routes", run % FLOORS),
        key -> asGuessed.withRoutesOf(draws.drawnOn(floor, key)));
  }
}
