package org.psishop.internal.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a tuning finds. An interrupted run has no checks. */
public record TuneResult(
    @JsonUnwrapped Setup setup,
    @JsonUnwrapped Effort effort,
    @JsonUnwrapped Figures tuned,
    Baseline baseline,
    @Nullable Service service,
    @JsonUnwrapped Checks checks,
    List<Warning> warnings) {
  /** A search is interrupted by its user, and timed out by its time limit. */
  public record Effort(
      String policy,
      String method,
      long budget,
      long replicationsUsed,
      boolean interrupted,
      boolean timedOut) {}

  /** The name is "today", or "arrival" where there are no settings in use. */
  public record Baseline(String name, @JsonUnwrapped Figures figures, Change saving) {
    public String label() {
      return name.equals("today") ? "today's settings" : "releasing on arrival";
    }
  }

  /** The extra cost is that over the best settings found without targets. */
  public record Service(List<Target> targets, Change extraCost) {}

  /** Confirmed means that the interval of the on-time share reaches the target. */
  public record Target(String product, double target, Interval onTime, boolean confirmed) {}

  public record Checks(
      @Nullable Backtest backtest,
      @Nullable LongRun longRun,
      List<AtDemand> demandChanges,
      List<Curve> sensitivity) {
    public static final Checks NONE = new Checks(null, null, List.of(), List.of());
  }

  /** The actual orders, replayed. Costs count from shop time {@code from} up to {@code to}. */
  public record Backtest(
      boolean seenByTuning,
      double from,
      double to,
      int orders,
      Figures.Cost baseline,
      @Nullable Double baselineOnTime,
      Figures.Cost tuned,
      @Nullable Double tunedOnTime,
      Change saving) {}

  public record LongRun(double horizon, Interval cost, Change saving, List<Growth> growing) {}

  /** A product's mean number of late orders, early and late in a long run. */
  public record Growth(String product, double early, double late) {}

  public record AtDemand(double factor, Interval cost, Change saving) {}

  /**
   * The cost of moving one setting while all others stay. The owner is null for the whole shop's.
   */
  public record Curve(String setting, @Nullable String owner, double value, List<Move> moves) {
    public Optional<Move> down() {
      return moves.stream().filter(move -> move.value < value).reduce((lower, higher) -> higher);
    }

    public Optional<Move> up() {
      return moves.stream().filter(move -> move.value > value).findFirst();
    }

    /**
     * The most that a move surely changes the cost. Many moves are looked at, so each must clear
     * its interval by half again.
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
