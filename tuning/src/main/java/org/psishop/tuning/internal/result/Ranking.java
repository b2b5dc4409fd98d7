package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Warning;

/**
 * Lists tuned policies, measured on common random numbers, best first: by how they meet any on-time
 * targets, and then by expected cost. The order comes from other replications than the figures do.
 * The best one's settings are at the top level of the JSON.
 */
public record Ranking(
    @JsonUnwrapped Setup setup,
    long budget,
    boolean interrupted,
    @JsonUnwrapped Figures best,
    List<Entry> ranking,
    List<Warning> warnings) {

  public Ranking withWarningsFirst(List<Warning> first) {
    return new Ranking(setup, budget, interrupted, best, ranking, Warning.join(first, warnings));
  }

  /**
   * Holds the result of one policy under one dispatch rule.
   *
   * @param verdict the worst of its targets', or null if there are none
   * @param growing the products whose backlog keeps growing in a long run
   */
  public record Entry(
      String policy,
      @JsonUnwrapped Figures figures,
      Expected expected,
      CostDifference aboveBest,
      CostDifference saving,
      Service.@Nullable Verdict verdict,
      List<Service.Target> targets,
      List<String> growing,
      FloorNeeds asksOfFloor) {}
}
