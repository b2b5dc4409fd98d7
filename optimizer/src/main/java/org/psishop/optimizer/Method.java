package org.psishop.optimizer;

/**
 * Defines a search algorithm. Budget, threads, stopping and logging all live in {@link Search}.
 *
 * <p>To add one by name, list its class in {@code META-INF/services/org.psishop.optimizer.Method}.
 */
public interface Method {
  /** The name that {@code --method} takes. */
  String name();

  /**
   * Searches until it is done, or until {@link Search#evaluate} ends it. It may be called for
   * several searches at once, so it keeps its state in local variables.
   */
  void minimize(Search search);
}
