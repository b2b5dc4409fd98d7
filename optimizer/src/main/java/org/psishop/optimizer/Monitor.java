package org.psishop.optimizer;

/** Watches a search, and may stop it. */
@FunctionalInterface
public interface Monitor {
  /**
   * Called between batches, on the searching thread. False stops the search at its current
   * recommendation.
   */
  boolean keepGoing(long used, long budget);
}
