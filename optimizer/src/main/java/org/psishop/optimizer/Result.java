package org.psishop.optimizer;

/**
 * Holds the best point found, and an estimate of its value.
 *
 * @param value for a noisy problem, from replications that the search never saw
 */
public record Result(SearchResult search, Estimate value) {
  public double[] point() {
    return search.best().point();
  }
}
