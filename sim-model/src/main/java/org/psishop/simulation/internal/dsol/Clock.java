package org.psishop.simulation.internal.dsol;

import nl.tudelft.simulation.dsol.formalisms.eventscheduling.SimEventInterface;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import org.jspecify.annotations.Nullable;

/** Lets the model read the DSOL simulator's time and schedule events on it. */
final class Clock {
  private final DevsSimulator<Long> simulator;
  private final long horizon;
  private volatile @Nullable Throwable failure;

  Clock(DevsSimulator<Long> simulator, long horizon) {
    this.simulator = simulator;
    this.horizon = horizon;
  }

  long now() {
    return simulator.getSimulatorTime();
  }

  SimEventInterface<Long> at(long time, Phase phase, Runnable action) {
    return simulator.scheduleEventAbs(time, phase.priority, () -> happen(action));
  }

  void cancel(SimEventInterface<Long> event) {
    simulator.cancelEvent(event);
  }

  /** Throws what an event threw, on the caller's thread. */
  void rethrowFailure() {
    if (failure instanceof RuntimeException exception) throw exception;
    if (failure instanceof Error error) throw error;
  }

  /**
   * DSOL also runs events at the horizon itself, which the model excludes. And it would log a
   * failure and pause, leaving the caller waiting, so the failure is kept and later events are
   * skipped.
   */
  private void happen(Runnable action) {
    try {
      if (now() < horizon && failure == null) action.run();
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }
}
