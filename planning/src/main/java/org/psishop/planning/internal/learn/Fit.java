package org.psishop.planning.internal.learn;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * Sets a replay of a log's orders beside the log. Flow time runs from an order's first start to its
 * last end, because that is what a log shows.
 *
 * @param unit of the flow times: with dates, days of the calendar
 * @param machines the busiest first
 */
public record Fit(
    int orders,
    String unit,
    Pair meanFlowTime,
    Pair medianFlowTime,
    List<Quantile> flowTime,
    List<Level> workInProcess,
    List<OfMachine> machines,
    Shares explainedBy) {

  /** The machines that a verdict looks at. */
  private static final int BUSIEST = 10;

  /** Holds a figure of the log, and the same of the model. */
  public record Pair(double actual, double simulated) {

    /** As a share of the actual figure. */
    @JsonProperty
    public double error() {
      return actual == 0 ? 0 : simulated / actual - 1;
    }
  }

  /** Gives the flow time that a share of the orders stay within. */
  public record Quantile(double share, double actual, double simulated) {}

  /** Gives the orders that have started and not ended, at a date or number. */
  public record Level(Object time, double actual, double simulated) {}

  /**
   * Describes a work centre over the log's window.
   *
   * @param busy the share of all time, nights and weekends included, in which one of its machines
   *     works
   * @param queue the mean number of parts that wait for it, not counting those still on their way
   */
  public record OfMachine(String machine, Pair busy, Pair queue) {}

  /**
   * Splits the simulated flow time, in working time.
   *
   * @param work setup and run time, with the stops and own shifts of the machines
   * @param queues what would go if no part ever found its machine busy: the part that release can
   *     change
   * @param given the waits that the model copies from the log
   */
  public record Shares(double work, double queues, double given) {}

  /** The largest gap in busy share among the busiest machines. */
  @JsonProperty
  public double busyShareError() {
    return machines.stream()
        .limit(BUSIEST)
        .mapToDouble(machine -> Math.abs(machine.busy.simulated - machine.busy.actual))
        .max()
        .orElse(0);
  }
}
