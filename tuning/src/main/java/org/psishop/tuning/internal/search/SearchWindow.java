package org.psishop.tuning.internal.search;

import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.space.Loads;

/**
 * Cuts long replications into shorter ones for a search. Once a shop has settled, several short
 * runs tell as much as one long run, and each tries other settings.
 *
 * @param evaluator draws the short replications
 * @param perReplication how many of them count as one replication of the budget
 */
public record SearchWindow(Evaluator evaluator, int perReplication) {
  // A window holds at least this many events, settling times and longest notices.
  private static final double FEWEST_EVENTS = 20_000;
  private static final double SETTLING_TIMES = 4;
  private static final double NOTICES = 16;

  private static final double WARMUP_SHARE = 0.2;

  /** A smaller gain is not worth the warm-up of each window. */
  private static final int FEWEST_WINDOWS = 3;

  static SearchWindow of(Evaluator whole) {
    if (whole.events() < FEWEST_WINDOWS * FEWEST_EVENTS) return new SearchWindow(whole, 1);
    Loads loads = new Loads(whole.scenario());
    double horizon = whole.window().horizon();
    double needed =
        Math.max(
            horizon * FEWEST_EVENTS / whole.events(),
            Math.max(SETTLING_TIMES * loads.settlingTime(), NOTICES * loads.longestNotice()));
    int windows = (int) (horizon / needed);
    if (windows < FEWEST_WINDOWS) return new SearchWindow(whole, 1);
    double length = Math.ceil(horizon / windows);
    return new SearchWindow(
        Evaluator.of(
            whole.scenario(),
            new RunWindow(length, Math.floor(WARMUP_SHARE * length)),
            whole.sampling()),
        windows);
  }
}
