package org.psishop.simulation.internal.dsol;

import static java.util.Objects.requireNonNull;

import nl.tudelft.simulation.dsol.formalisms.eventscheduling.SimEventInterface;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Resources;

/** Runs one load at a time. A stop interrupts the load, which then resumes where it left off. */
final class Machine {
  /** Hears what happens on a machine. */
  interface Listener {
    void crewMemberLeaves(Load load);

    void loadEnds(Load load);

    void machineRestarts(int machine);
  }

  final int number;
  private final Resources resources;
  private final Clock clock;
  private final Listener listener;
  private @Nullable Load load;
  private boolean isTended;

  // A load has up to two stages: one with a crew member, and the rest.
  private boolean isAttended;
  private long leftOfStage;
  private @Nullable SimEventInterface<Long> endOfStage;

  Machine(int number, Resources resources, Clock clock, Listener listener) {
    this.number = number;
    this.resources = resources;
    this.clock = clock;
    this.listener = listener;
    Stops stops = resources.stopsOf(number);
    for (int stop = 0; stop < stops.count(); stop++) {
      // A floor's calendar reaches back to when its running operations began.
      if (stops.to(stop) <= 0) continue;
      clock.at(Math.max(0, stops.from(stop)), Phase.STOP_OR_RESTART, this::stop);
      clock.at(stops.to(stop), Phase.STOP_OR_RESTART, this::restart);
    }
  }

  boolean isAvailable() {
    return load == null && isUp();
  }

  /** Takes on a load that has been timed. If the machine is down, it waits for the restart. */
  void take(Load next) {
    load = next;
    isAttended = next.attended() > 0;
    beginStage(next, isAttended ? next.attended() : next.work());
  }

  /** Takes on a load whose time the people who tend it keep. */
  void holdForStaff(Load next) {
    load = next;
    isTended = true;
  }

  void endLoad() {
    Load ended = requireNonNull(load);
    load = null;
    listener.loadEnds(ended);
  }

  private boolean isUp() {
    return resources.earliestStart(number, clock.now()) == clock.now();
  }

  private void beginStage(Load current, long length) {
    leftOfStage = length;
    if (isUp()) work(current);
  }

  private void work(Load current) {
    endOfStage = clock.at(clock.now() + leftOfStage, Phase.FINISH, () -> endStage(current));
  }

  private void endStage(Load current) {
    endOfStage = null;
    long rest = isAttended ? current.work() - current.attended() : 0;
    if (isAttended) listener.crewMemberLeaves(current);
    isAttended = false;
    if (rest > 0) beginStage(current, rest);
    else endLoad();
  }

  private void stop() {
    if (endOfStage != null) {
      leftOfStage = endOfStage.getAbsoluteExecutionTime() - clock.now();
      clock.cancel(endOfStage);
      endOfStage = null;
    }
  }

  private void restart() {
    if (load == null) listener.machineRestarts(number);
    else if (endOfStage == null && !isTended) work(load);
  }
}
