package org.psishop.tuning.internal.result;

import java.util.List;

/**
 * Holds a policy's work in process, late orders and operations over time, for charts.
 *
 * @param inside the mean number of orders inside the shop at each of the times
 * @param late the mean number past their due date
 * @param bars the operations of one replication that start before {@code barsUntil}
 */
public record Timeline(
    List<Double> times,
    List<Double> inside,
    List<Double> late,
    int replications,
    List<Bar> bars,
    double barsUntil) {
  public record Bar(
      String machine,
      String order,
      String product,
      double start,
      double end,
      double due,
      boolean late) {}
}
