package org.psishop.tuning.internal.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Warning;

/**
 * Holds the result of a tuning: the settings, their saving, the checks and the warnings. An
 * interrupted run has no checks.
 *
 * @param tuned the settings to use, as measured on the scenario's own demand
 * @param rejected the settings that the search found, if the baseline is kept in their place
 */
public record TuneResult(
    @JsonUnwrapped Setup setup,
    @JsonUnwrapped Effort effort,
    @JsonUnwrapped Figures tuned,
    Expected expected,
    Baseline baseline,
    @Nullable Rejected rejected,
    @Nullable Service service,
    @JsonUnwrapped Checks checks,
    List<KeptValue> kept,
    @Nullable UrgencySaving untunedUrgency,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Frontier frontier,
    List<Warning> warnings) {

  /** Also given at the top, where a reader of the JSON looks for it first. */
  @JsonProperty
  public @Nullable CostDifference savingOnHistory() {
    return baseline.savingOnHistory;
  }

  public TuneResult withWarningsFirst(List<Warning> first) {
    return new TuneResult(
        setup,
        effort,
        tuned,
        expected,
        baseline,
        rejected,
        service,
        checks,
        kept,
        untunedUrgency,
        frontier,
        Warning.join(first, warnings));
  }

  public TuneResult withFrontier(Frontier traced) {
    return new TuneResult(
        setup,
        effort,
        tuned,
        expected,
        baseline,
        rejected,
        service,
        checks,
        kept,
        untunedUrgency,
        traced,
        warnings);
  }

  /**
   * Records what a search used, and whether its user interrupted it or it reached its time limit.
   */
  public record Effort(
      String policy,
      String method,
      long budget,
      long replicationsUsed,
      boolean interrupted,
      boolean timedOut) {}

  /**
   * Describes the policy that the tuned settings are compared with.
   *
   * @param name "today", or "arrival" where there are no settings in use
   * @param saving the one to expect on orders to come
   * @param savingOnHistory that on the very weeks that the search used, or null without a history
   */
  public record Baseline(
      String name,
      @JsonUnwrapped Figures figures,
      Expected expected,
      CostDifference saving,
      @Nullable CostDifference savingOnHistory) {
    public String label() {
      return name.equals("today") ? "today's settings" : "releasing on arrival";
    }
  }

  public record Rejected(
      @JsonUnwrapped PolicyValues values, Expected expected, CostDifference saving) {}

  public record Checks(
      @Nullable Backtest backtest,
      @Nullable LongRun longRun,
      List<AtDemand> demandChanges,
      List<Curve> sensitivity) {
    public Checks withoutSensitivity() {
      return new Checks(backtest, longRun, demandChanges, List.of());
    }
  }

  /**
   * Holds the result of replaying the actual orders. Costs count from shop time {@code from} up to
   * {@code to}.
   */
  public record Backtest(
      boolean seenByTuning,
      double from,
      double to,
      int orders,
      Figures.Cost baseline,
      @Nullable Double baselineOnTime,
      Figures.Cost tuned,
      @Nullable Double tunedOnTime,
      CostDifference saving) {}

  public record LongRun(
      double horizon, Interval cost, CostDifference saving, List<Growth> growing) {}

  /** Holds a product's mean number of late orders, early and late in a long run. */
  public record Growth(String product, double early, double late) {}

  public record AtDemand(double factor, Interval cost, CostDifference saving) {}

  /**
   * Holds the extra cost of moving one setting while all others stay. The owner is null for the
   * whole shop's.
   */
  public record Curve(String setting, @Nullable String owner, double value, List<Move> moves) {
    public Optional<Move> down() {
      return moves.stream().filter(move -> move.value < value).reduce((lower, higher) -> higher);
    }

    public Optional<Move> up() {
      return moves.stream().filter(move -> move.value > value).findFirst();
    }

    /**
     * The most that a move surely changes the cost. Many moves are looked at, so each must exceed
     * 1.5 half-widths.
     */
    public double weight() {
      return change(1.5);
    }

    /** The most that a move changes the cost, less so many half-widths. */
    public double change(double halfWidths) {
      return moves.stream()
          .mapToDouble(
              move ->
                  Math.abs(move.extraCost.mean())
                      - halfWidths * requireNonNullElse(move.extraCost.halfWidth(), 0.0))
          .reduce(0, Math::max);
    }
  }

  public record Move(double value, Interval extraCost) {}
}
