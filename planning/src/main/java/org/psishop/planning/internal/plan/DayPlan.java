package org.psishop.planning.internal.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.release.ReleaseList;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.result.Interval;

/**
 * Holds a day's plan. Lengths of time are in the shop's unit.
 *
 * @param nextRelease when orders next go in, or null where they may at any moment
 * @param betweenLists what the policy asks of the floor until the next list, if anything
 * @param orders those at risk first
 * @param schedule the first operations as planned, by work centre and start
 * @param whatIf null unless something was changed. The rest of the plan then includes those changes
 */
public record DayPlan(
    @JsonUnwrapped PlanBasis basis,
    Summary summary,
    @Nullable ShopTime nextRelease,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String betweenLists,
    @Nullable Difference whatIf,
    List<PlannedOrder> orders,
    List<DispatchList> dispatch,
    List<Load> load,
    List<Job> schedule,
    List<OpenOrders.Unusable> unusable,
    List<Warning> warnings) {
  /** An order with less than this chance of being on time is at risk. */
  public static final double SAFE = 0.9;

  /** Counts the open orders. The late ones are those to expect, with the overdue among them. */
  public record Summary(
      int orders, int inside, int toRelease, int atRisk, int overdue, Interval late) {}

  /**
   * Gives the times by which an order is finished in 10%, 50% and 90% of the runs. One past the
   * horizon is null.
   */
  public record Finish(@Nullable ShopTime p10, @Nullable ShopTime p50, @Nullable ShopTime p90) {}

  /**
   * Gives one order's outlook.
   *
   * @param due null if it has none. It is then never late
   * @param step the one that it is at, if it is inside and not finished
   * @param release whether it goes in now
   * @param releaseTime the median, for one that is not inside yet
   * @param explanation why it waits for release
   * @param onTime null if it is due after the horizon, and may not finish before that
   * @param cause the work centre where it will wait longest, or null if it waits at none
   * @param waitAtCause the mean
   * @param heldBy in words: a hold, its material, its components, or a stop at that work centre
   * @param lateAlready for a held order, the working time since it was due
   */
  public record PlannedOrder(
      String order,
      String product,
      double quantity,
      @Nullable ShopTime due,
      Status status,
      @Nullable Integer step,
      boolean release,
      @Nullable ShopTime releaseTime,
      ReleaseList.@Nullable Reason reason,
      String explanation,
      Finish finish,
      @Nullable Double onTime,
      boolean atRisk,
      boolean overdue,
      @Nullable String cause,
      double waitAtCause,
      double waitForRelease,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String heldBy,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) double lateAlready) {}

  /** Says where an order is now. */
  public enum Status {
    @JsonProperty("waiting")
    WAITING,
    @JsonProperty("inside")
    INSIDE,
    @JsonProperty("finished")
    FINISHED,
    @JsonProperty("held")
    HELD
  }

  /**
   * Lists what a work centre is running, and what it will start from there on, with no gap: all
   * that waits there, and all up to the next list.
   */
  public record DispatchList(String machine, int count, List<Job> jobs) {}

  /**
   * Places one operation, with planned times and no new orders, breakdowns or rework.
   *
   * @param unit which of the centre's machines takes it, from 1, or 0 if none does before the
   *     horizon
   * @param state running, waiting or coming
   */
  public record Job(
      String order,
      String product,
      double quantity,
      int step,
      String machine,
      int unit,
      String state,
      @Nullable ShopTime start,
      @Nullable ShopTime end,
      @Nullable ShopTime due,
      boolean atRisk) {}

  /**
   * Gives a work centre's mean machine time in a week.
   *
   * @param week its Monday, or without dates its start
   * @param waiting the work still in the queue when the week ends
   * @param load work and waiting work over capacity, or null if there is no capacity
   */
  public record Load(
      String machine,
      ShopTime week,
      double capacity,
      double openOrders,
      double newOrders,
      double waiting,
      @Nullable Double load) {}
}
