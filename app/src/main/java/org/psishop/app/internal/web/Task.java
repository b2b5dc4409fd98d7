package org.psishop.app.internal.web;

import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.study.Watcher;

/**
 * Runs one search on a thread of its own, and follows its progress. A cancelled one ends with the
 * best that it has.
 */
final class Task implements Watcher {
  private final UnaryOperator<InputException> wording;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean cancelled;
  private volatile String phase = "Starting";
  private volatile double share;
  private volatile @Nullable String failure;

  /** The state is running, done or failed. */
  record Status(String state, String phase, double share, @Nullable String error) {}

  /** The wording fits a refusal to whoever reads it. */
  Task(UnaryOperator<InputException> wording) {
    this.wording = wording;
  }

  void start(Runnable work) {
    new Thread(() -> run(work), "psishop-job").start();
  }

  void cancel() {
    cancelled = true;
  }

  void join() throws InterruptedException {
    ended.await();
  }

  boolean isRunning() {
    return ended.getCount() > 0;
  }

  Status status() {
    if (isRunning()) return new Status("running", phase, share, null);
    return new Status(failure == null ? "done" : "failed", phase, share, failure);
  }

  @Override
  public boolean keepGoing(String now, double done) {
    phase = now;
    share = done;
    return !cancelled;
  }

  private void run(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      failure =
          e instanceof InputException refusal ? wording.apply(refusal).getMessage() : e.toString();
    } finally {
      ended.countDown();
    }
  }
}
