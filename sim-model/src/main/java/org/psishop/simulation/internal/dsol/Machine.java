package org.psishop.simulation.internal.dsol;

import java.util.function.Consumer;
import nl.tudelft.simulation.dsol.formalisms.eventscheduling.SimEventInterface;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.Resources;
import org.psishop.simulation.internal.Stops;

/**
 * Runs one operation at a time. A stop interrupts the operation, which then resumes where it left
 * off.
 */
final class Machine {
  private final int number;
  private final Resources resources;
  private final Clock clock;
  private final Consumer<Job> whenDone;
  private final Runnable whenAvailable;

  private @Nullable Job job;
  private @Nullable SimEventInterface<Long> finish;
  private long workLeft;

  Machine(
      int number,
      Resources resources,
      Clock clock,
      Consumer<Job> whenDone,
      Runnable whenAvailable) {
    this.number = number;
    this.resources = resources;
    this.clock = clock;
    this.whenDone = whenDone;
    this.whenAvailable = whenAvailable;
    Stops stops = resources.stopsOf(number);
    for (int stop = 0; stop < stops.count(); stop++) {
      clock.at(stops.from(stop), Phase.STOP_OR_RESTART, this::stop);
      clock.at(stops.to(stop), Phase.STOP_OR_RESTART, this::restart);
    }
  }

  boolean isAvailable() {
    return job == null && isUp();
  }

  void start(Job next) {
    next.startOperation(clock.now(), number);
    take(next, next.actualTime());
  }

  /**
   * Takes on an operation with this much work left. If the machine is down, it waits for the
   * restart.
   */
  void take(Job next, long work) {
    job = next;
    workLeft = work;
    if (isUp()) work(next);
  }

  private boolean isUp() {
    return resources.earliestStart(number, clock.now()) == clock.now();
  }

  private void work(Job current) {
    finish = clock.at(clock.now() + workLeft, Phase.FINISH, () -> finish(current));
  }

  private void finish(Job done) {
    job = null;
    finish = null;
    whenDone.accept(done);
    whenAvailable.run();
  }

  private void stop() {

    if (finish != null) {
      workLeft = finish.getAbsoluteExecutionTime() - clock.now();
      clock.cancel(finish);
      finish = null;
    }
  }

  private void restart() {
    if (job == null) whenAvailable.run();
    else if (finish == null) work(job);
  }
}
