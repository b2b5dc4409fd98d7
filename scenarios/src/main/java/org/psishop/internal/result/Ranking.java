package org.psishop.internal.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;

/**
 * Tuned policies on the same order books, cheapest first. The best one's settings stand at the top
 * level.
 */
public record Ranking(
    @JsonUnwrapped Setup setup,
    long budget,
    boolean interrupted,
    @JsonUnwrapped Figures best,
    List<Entry> ranking,
    List<Warning> warnings) {
  /** {@code growing} names the products whose backlog keeps growing in a long run. */
  public record Entry(
      String policy,
      @JsonUnwrapped Figures figures,
      Change aboveBest,
      Change saving,
      List<String> growing) {}
}
