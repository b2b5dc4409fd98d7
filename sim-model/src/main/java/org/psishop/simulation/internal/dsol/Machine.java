package org.psishop.simulation.internal.dsol;

import java.util.function.Consumer;
import nl.tudelft.simulation.dsol.formalisms.eventscheduling.SimEventInterface;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.Stops;

/** One machine. A stop interrupts its operation, which resumes where it left off. */
final class Machine {
  private final int number;
  private final Clock clock;
  private final Consumer<Job> whenDone;
  private final Runnable whenAvailable;

  private boolean up = true;
  private @Nullable Job job;
  private @Nullable SimEventInterface<Long> finish;
  private long workLeft;

  Machine(int number, Stops stops, Clock clock, Consumer<Job> whenDone, Runnable whenAvailable) {
    this.number = number;
    this.clock = clock;
    this.whenDone = whenDone;
    this.whenAvailable = whenAvailable;
    for (int stop = 0; stop < stops.count(); stop++) {
      clock.at(stops.from(stop), Phase.STOP_OR_RESTART, this::stop);
      clock.at(stops.to(stop), Phase.STOP_OR_RESTART, this::restart);
    }
  }

  boolean isAvailable() {
    return up && job == null;
  }

  void start(Job next) {
    job = next;
    next.startOperation(clock.now(), number);
    workLeft = next.actualTime();
    work(next);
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
    up = false;
    if (finish != null) {
      workLeft = finish.getAbsoluteExecutionTime() - clock.now();
      clock.cancel(finish);
      finish = null;
    }
  }

  private void restart() {
    up = true;
    if (job != null) work(job);
    else whenAvailable.run();
  }
}
