package org.psishop.app.internal.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.WorkingTime;

/** Puts times, costs and assumptions into a planner's words. */
final class Phrases {
  private Phrases() {}

  /** "working hour", or "period". */
  static String unit(Setup setup) {
    return (setup.workingTime() == null ? "" : "working ") + setup.timeUnit();
  }

  /** "120 working hours (7.5 days)". */
  static String duration(double time, Setup setup) {
    String days = days(time, setup);
    return Formats.span(time, unit(setup)) + (days == null ? "" : " (" + days + " days)");
  }

  /** Null where the shop has no days, or counts in them already. */
  static @Nullable String days(@Nullable Double time, Setup setup) {
    WorkingTime working = setup.workingTime();
    if (time == null || working == null || working.day() == 1) return null;
    return time >= 100 * working.day()
        ? Formats.count(Math.round(time / working.day()))
        : Formats.fixed(time / working.day(), 1);
  }

  /** "31.2 ± 8.0 per working hour, or 10,900 ± 2,800 a month, which is 31.4 ± 9.0%". */
  static String amount(CostDifference change, double cost, Setup setup) {
    WorkingTime working = setup.workingTime();
    return change.amount().text(Formats.decimalsFor(cost))
        + " per "
        + unit(setup)
        + (working == null
            ? ""
            : ", or "
                + grouped(change.amount().times(working.month()), cost * working.month())
                + " a month")
        + ", which is "
        + change.share().percent(1);
  }

  static String share(@Nullable Interval share) {
    return share == null ? "-" : share.percent(1);
  }

  static String window(Setup setup) {
    return duration(setup.horizon(), setup)
        + (setup.warmup() > 0
            ? ", of which " + Formats.brief(setup.warmup()) + " are warm-up"
            : "");
  }

  /** For figures that take the scenario's demand, and so any history, as the whole truth. */
  static String measuredOn(Figures.Cost cost, Setup setup) {
    if (cost.replications() == 1) return "From one simulated run of " + window(setup) + ".";
    return "Each ± is a 95% interval, from "
        + runs(cost, setup)
        + "."
        + (setup.history() == null
            ? ""
            : " It takes the history's "
                + setup.history().length()
                + " as typical, and leaves out the luck of having them.");
  }

  /** For the figures to expect. */
  static String forecastFrom(Figures.Cost cost, Setup setup) {
    Setup.History history = setup.history();
    if (history == null) return measuredOn(cost, setup);
    return "Each ± or range is a 95% interval for a future like the history's "
        + history.length()
        + " and "
        + Formats.count(history.orders())
        + " orders. It allows for the luck of having these, and for tuning on them. From "
        + runs(cost, setup)
        + ".";
  }

  /** A shop that counts in periods and releases at any moment has nothing to say. */
  static List<String> releaseTimes(Setup setup) {
    if (setup.releaseAt() != null)
      return List.of("Orders are released only at " + setup.releaseAt() + ".");
    if (setup.releaseEvery() != null)
      return List.of(
          "Orders are released only every " + duration(setup.releaseEvery(), setup) + ".");
    return setup.workingTime() == null
        ? List.of()
        : List.of(
            "Orders are taken to be released at any moment. If you work from a daily list, give its"
                + " time in the setting release_at.");
  }

  static String rule(PolicyValues values) {
    return values.control().dispatches() ? "by urgency, from a live list" : rule(values.dispatch());
  }

  static String rule(String name) {
    return switch (name) {
      case "edd" -> "by due date (edd)";
      case "fifo" -> "first in, first out (fifo)";
      default -> "by the rule " + name;
    };
  }

  static List<String> leadTime(Figures figures, Setup setup) {
    return figures.leadTime() == null || figures.flowTime() == null
        ? List.of()
        : List.of(
            "Lead time from arrival to finish is "
                + duration(figures.leadTime(), setup)
                + ", and flow time from release to finish "
                + Formats.brief(figures.flowTime())
                + ".");
  }

  private static String runs(Figures.Cost cost, Setup setup) {
    return Formats.count(cost.replications()) + " simulated runs of " + window(setup);
  }

  private static String grouped(Interval amount, double cost) {
    if (cost < 1_000) return amount.text(Formats.decimalsFor(cost));
    if (amount.from() != null && amount.to() != null)
      return Formats.count(Math.round(amount.mean()))
          + " ("
          + Formats.count(Math.round(amount.from()))
          + " to "
          + Formats.count(Math.round(amount.to()))
          + ")";
    return Formats.count(Math.round(amount.mean()))
        + (amount.halfWidth() == null ? "" : " ± " + Formats.count(Math.round(amount.halfWidth())));
  }
}
