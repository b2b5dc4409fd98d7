package org.psishop.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums up one replication, from the warm-up to the horizon. Costs are per time unit. Products and
 * machines are in the shop's order.
 *
 * @param floor null unless the shop has own routes, alternatives, waits, rework, changeovers,
 *     batches or crews
 */
public record Outcome(
    double holding,
    double backlog,
    List<ProductOutcome> products,
    List<MachineOutcome> machines,
    @Nullable FloorOutcome floor) {
  public Outcome {
    products = List.copyOf(products);
    machines = List.copyOf(machines);
  }

  public Outcome(
      double holding,
      double backlog,
      List<ProductOutcome> products,
      List<MachineOutcome> machines) {
    this(holding, backlog, products, machines, null);
  }

  public Outcome withFloor(@Nullable FloorOutcome detail) {
    return new Outcome(holding, backlog, products, machines, detail);
  }

  public double cost() {
    return holding + backlog;
  }

  /**
   * Totals rather than means, so that replications can be pooled.
   *
   * @param due orders that fell due
   * @param onTime those of them that left on their due date
   * @param tardiness the time by which they were late, up to the horizon, in all
   * @param finished orders whose last operation ended
   * @param flowTime their time from release to finish, in all
   * @param inside the mean number of orders inside the shop
   * @param late the mean number of orders past their due date
   * @param open orders that had arrived but not left at the horizon
   * @param leadTime the finished orders' time from arrival to finish, in all
   */
  public record ProductOutcome(
      double holding,
      double backlog,
      int due,
      int onTime,
      double tardiness,
      int finished,
      double flowTime,
      double inside,
      double late,
      int open,
      double leadTime) {
    /** With no wait before release, so that lead time equals flow time. */
    public ProductOutcome(
        double holding,
        double backlog,
        int due,
        int onTime,
        double tardiness,
        int finished,
        double flowTime,
        double inside,
        double late,
        int open) {
      this(
          holding, backlog, due, onTime, tardiness, finished, flowTime, inside, late, open,
          flowTime);
    }

    public ProductOutcome withLeadTime(double time) {
      return new ProductOutcome(
          holding, backlog, due, onTime, tardiness, finished, flowTime, inside, late, open, time);
    }
  }

  /**
   * Means over time and over a work centre's machines.
   *
   * @param utilization the share of the shop's time spent working
   * @param availability the share of the shop's time on shift and not broken down
   * @param queue the mean number of parts waiting at the centre
   */
  public record MachineOutcome(double utilization, double availability, double queue) {}
}
