package org.psishop.optimizer;

import java.util.List;

/**
 * Records how a search ended.
 *
 * @param failed evaluations that gave no finite value
 * @param stopped whether it was stopped from outside
 * @param progress the recommendation at the start, and at fixed shares of the budget
 */
public record SearchResult(
    Recommendation best, long failed, boolean stopped, List<Recommendation> progress) {
  public SearchResult {
    progress = List.copyOf(progress);
  }
}
