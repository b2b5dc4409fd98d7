package org.psishop.planning.internal.plan;

import org.psishop.simulation.internal.floor.Floor;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.planning.internal.routes.RouteDraws;
import java.util.Map;
import org.psishop.tuning.internal.evaluation.Sampling;
/** Runs one case up to one horizon. Where routes are in doubt, the runs take turns on some drawn floors. */
final class CaseRuns {
  /** It divides the usual number of runs, so that each floor counts alike. */
  static final int FLOORS = 57;

  /** Every order follows the route that the scenario gives it. */
  final FloorSimulation asGuessed;

  private final Floor floor;
  private final RouteDraws draws;
  private final Sampling sampling;
  private final Function<Floor, FloorSimulation> simulate;
  private final Map<Long, FloorSimulation> drawn = new ConcurrentHashMap<>();

  CaseRuns(Floor floor, RouteDraws draws, Sampling sampling, Function<Floor, FloorSimulation> simulate) {
    this.floor = floor;
    this.draws = draws;
    this.sampling = sampling;
    this.simulate = simulate;
    asGuessed = simulate.apply(floor);
  }

  /** A run that results are reported on. Any thread may call this. */
  FloorRun reported(int run) {
    return simulation("reported", run).run(sampling.key(run));
  }

  /** A run for another purpose, with luck and routes of its own. */
  FloorRun trial(String purpose, int run) {
    return simulation(purpose, run).run(sampling.seedFor(purpose, run));
  }

  private FloorSimulation simulation(String purpose, int run) {
    if (draws.orders() == 0) return asGuessed;
    return drawn.computeIfAbsent(sampling.seedFor(purpose + " routes", run % FLOORS), key -> simulate.apply(draws.drawnOn(floor, key)));
  }
}
