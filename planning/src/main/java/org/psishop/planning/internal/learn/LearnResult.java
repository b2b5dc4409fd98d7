package org.psishop.planning.internal.learn;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.log.RowCounts;
import org.psishop.text.internal.Warning;

/**
 * Says what was learned from a log, and how far the model can be trusted.
 *
 * @param from a date or a number, as is {@code to}
 * @param outOfSample null if the log has too few orders to hold some back
 */
public record LearnResult(
    String log,
    String timeUnit,
    Object from,
    Object to,
    RowCounts rows,
    Found found,
    Fit fit,
    @Nullable Prediction outOfSample,
    Verdict verdict,
    List<String> assumptions,
    List<Warning> warnings) {

  /**
   * Sums up the shop that was found.
   *
   * @param ordersKept the latest ones, which the scenario has room for
   * @param hours null for a log without dates
   * @param cutAtStart the orders that had likely begun before the log did
   * @param ordersChoose whether the orders' own routes may use the machines that stand in
   * @param waits the longest in total first
   */
  public record Found(
      int orders,
      int ordersKept,
      int operations,
      int products,
      int routes,
      double setupShare,
      @Nullable String hours,
      List<LocalDate> closed,
      List<OfMachine> machines,
      List<StandIn> standIns,
      boolean ordersChoose,
      List<Wait> waits,
      Dispatch dispatch,
      Map<String, Double> releaseLeads,
      List<String> cutAtStart,
      List<String> cutAtEnd) {}

  /** Describes a work centre. Its hours are null if it works whenever the shop does. */
  public record OfMachine(String machine, int count, @Nullable String hours, int operations) {}

  /** Names machines that do the same step of these products. */
  public record StandIn(List<String> machines, List<String> products) {}

  /** Gives the mean wait before a work centre, in working time, and its share of all waits. */
  public record Wait(String before, double mean, double share) {}

  /**
   * Names the rule that explains the sequence best.
   *
   * @param clear whether it does so much better than chance
   * @param choices the starts at which other parts were waiting too
   * @param explained by rule, the share of those that it gets right
   */
  public record Dispatch(
      String rule, boolean clear, int choices, double byChance, Map<String, Double> explained) {}

  /**
   * Sets the flow times of the orders that started from {@code until} on against two guesses that
   * never saw them.
   */
  public record Prediction(Object until, int orders, double actualMean, Guess model, Guess naive) {}

  /**
   * Holds the errors of one guess.
   *
   * @param errorOfMean as a share of the actual mean
   * @param meanAbsoluteError per order
   */
  public record Guess(double mean, double errorOfMean, double meanAbsoluteError) {}

  public LearnResult withWarningsFirst(List<Warning> first) {
    return new LearnResult(
        log,
        timeUnit,
        from,
        to,
        rows,
        found,
        fit,
        outOfSample,
        verdict,
        assumptions,
        Warning.join(first, warnings));
  }
}
