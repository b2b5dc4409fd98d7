package org.psishop.study;

/**
 * Follows a {@link Study}, and may cancel it. It is called often, on the thread that runs the
 * study, so it should return quickly.
 *
 * <pre>{@code
 * AtomicBoolean cancelled = new AtomicBoolean(); // Any thread may set this.
 * Tuning tuning = study.watch((phase, share) -> !cancelled.get()).tune();
 * }</pre>
 */
@FunctionalInterface
public interface Watcher {
  /**
   * Returns false to cancel. The study then measures the best that it has, and returns that.
   *
   * @param phase words for a progress bar, such as "Searching", which may change between versions
   * @param share how much of the phase is done, from 0 to 1
   */
  boolean keepGoing(String phase, double share);
}
