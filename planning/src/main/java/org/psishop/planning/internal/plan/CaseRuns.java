package org.psishop.planning.internal.plan;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.simulation.internal.snapshot.PreparedShop;
import org.psishop.tuning.internal.evaluation.Sampling;

/**
 * Runs one case up to one horizon. Where routes are in doubt, the runs take turns on some drawn
 * floors.
 */
public final class CaseRuns {
  /** Every order follows the route that the scenario gives it. */
  public final FloorSimulation asGuessed;

  public final PlanCase planCase;
  private final double horizon;
  private final DrawnFloors floors;
  private final Sampling sampling;
  private final Map<String, FloorSimulation> byPurpose = new ConcurrentHashMap<>();
  private final Map<Map.Entry<String, Integer>, FloorSimulation> byFloor =
      new ConcurrentHashMap<>();

  CaseRuns(
      PreparedShop prepared,
      PlanCase planCase,
      double horizon,
      DrawnFloors floors,
      Sampling sampling) {
    this.planCase = planCase;
    this.horizon = horizon;
    this.floors = floors;
    this.sampling = sampling;
    asGuessed =
        new FloorSimulation(
            prepared, planCase.floor(), planCase.changes(), horizon, sampling.engine());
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
    if (floors.draws.orders() == 0) return asGuessed;
    DrawnFloors.Drawn drawn = floors.drawn(purpose, planCase.floor());
    FloorSimulation onItsShop =
        byPurpose.computeIfAbsent(
            purpose,
            any ->
                new FloorSimulation(
                    drawn.prepared(),
                    planCase.floor().withShop(drawn.shop()),
                    planCase.changes(),
                    horizon,
                    sampling.engine()));
    return byFloor.computeIfAbsent(
        Map.entry(purpose, run % drawn.floors().size()),
        floor -> onItsShop.withOrders(drawn.ordersOf(floor.getValue(), planCase.floor())));
  }
}
