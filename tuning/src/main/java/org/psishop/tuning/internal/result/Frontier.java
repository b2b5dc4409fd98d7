package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.psishop.policy.Policy;

/**
 * Shows what a higher on-time share costs. All figures come from the same fresh replications, and
 * with an order history they are as measured on it.
 *
 * @param points from the cheapest to the most punctual. None is beaten by another on both counts.
 * @param baseline today's settings, or else release on arrival
 * @param interrupted whether its user ended the search early
 * @param replications the fresh ones on which the points were measured
 */
public record Frontier(
    List<Point> points,
    Point baseline,
    long replicationsUsed,
    boolean interrupted,
    boolean timedOut,
    @JsonIgnore int replications) {
  public static final int MOST_POINTS = 7;

  /**
   * Holds one choice of settings and its figures.
   *
   * @param onTime the share of all orders
   * @param worstProduct the one that is least often on time
   * @param saving against the baseline
   */
  public record Point(
      @JsonIgnore Policy policy,
      Interval cost,
      Interval onTime,
      String worstProduct,
      double worstOnTime,
      CostDifference saving,
      @JsonUnwrapped PolicyValues values) {}
}
