package org.psishop.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.Difference;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.shop.ShopCalendar;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;

/**
 * Holds a day's plan. Times are on its {@link #calendar}, and infinite if they lie past what was
 * simulated.
 */
public final class Plan {
  /**
   * Gives one open order's outlook.
   *
   * @param release whether it goes in now
   * @param p10 the time by which it is finished in a tenth of the runs
   * @param onTime its chance of being on time, or NaN if it is due too late to tell
   * @param cause the work centre where it will wait longest, or empty
   */
  public record OrderOutlook(
      String order,
      String product,
      boolean release,
      double p10,
      double p50,
      double p90,
      double onTime,
      boolean atRisk,
      String cause) {}

  private final DayPlan plan;
  private final ShopCalendar calendar;

  Plan(DayPlan plan, ShopCalendar calendar) {
    this.plan = plan;
    this.calendar = calendar;
  }

  /** Those at risk first. */
  public List<OrderOutlook> orders() {
    return plan.orders().stream()
        .map(
            own ->
                new OrderOutlook(
                    own.order(),
                    own.product(),
                    own.release(),
                    timeOf(own.finish().p10(), calendar),
                    timeOf(own.finish().p50(), calendar),
                    timeOf(own.finish().p90(), calendar),
                    requireNonNullElse(own.onTime(), Double.NaN),
                    own.atRisk(),
                    requireNonNullElse(own.cause(), "")))
        .toList();
  }

  /** By work centre: the orders that it is running and will run next, in turn. */
  public Map<String, List<String>> dispatchLists() {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    plan.dispatch()
        .forEach(
            own -> lists.put(own.machine(), own.jobs().stream().map(DayPlan.Job::order).toList()));
    return Collections.unmodifiableMap(lists);
  }

  /** The orders that the what-ifs clearly bring forward. */
  public List<String> gains() {
    return plan.whatIf() == null ? List.of() : idsOf(plan.whatIf().gains());
  }

  /** The orders that the what-ifs clearly delay. */
  public List<String> slips() {
    return plan.whatIf() == null ? List.of() : idsOf(plan.whatIf().slips());
  }

  public List<String> warnings() {
    return plan.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop plan --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(plan));
  }

  /** Turns its times into dates. It also runs during the plan's extra shifts. */
  public ShopCalendar calendar() {
    return calendar;
  }

  static double timeOf(@Nullable ShopTime time, ShopCalendar calendar) {
    return time == null ? Double.POSITIVE_INFINITY : time.on(calendar);
  }

  static List<String> idsOf(List<Difference.Moved> orders) {
    return orders.stream().map(Difference.Moved::order).toList();
  }
}
