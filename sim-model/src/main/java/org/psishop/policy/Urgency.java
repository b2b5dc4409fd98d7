package org.psishop.policy;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Holds the settings of the urgency policy, which makes release and dispatch one decision. An idle
 * machine starts the part, inside the shop or not, for which waiting costs most per unit of its
 * time.
 *
 * @param weights any that is missing has its default
 * @param operationTime the mean operation, in which the formula counts time
 * @param reviewEvery how often an idle machine looks at the unreleased orders again
 * @param loads the usual load of each work centre, in the shop's order
 */
public record Urgency(
    Map<Weight, Double> weights, double operationTime, double reviewEvery, List<Double> loads) {

  /** Names a constant of the formula. Times are in mean operations. */
  public enum Weight {
    /** Delay for the work that a part will still find queued at its later centres. */
    QUEUE_DELAY(0.2, 0, 4),
    /** Delay for released work on its way to those. */
    INFLOW_DELAY(0.1, 0, 2),
    /** Delay for each later step, by the square of its centre's load. */
    STEP_DELAY(0.4, 0, 8),
    /** Delay for an unreleased order, for work in view that its centres have no room for. */
    EXCESS_DELAY(0.08, 0, 1.5),
    /** The share of the time in view that counts as such room. */
    ROOM(0.6, 0, 1.5),
    /**
     * How much longer the first three are for a part that is cheap for its work, and so is passed
     * over.
     */
    RANK_DELAY(0.6, 0, 1),
    /** Delay for the part's own work and waits. */
    WORK_DELAY(0.1, 0, 1),
    /** Delay in any case, for an unreleased order. */
    RELEASE_DELAY(0.5, -6, 10),
    /** The same for a part inside. */
    INSIDE_DELAY(0, -6, 10),
    /** How uncertain an unreleased order's delay is. */
    RELEASE_SPREAD(2.5, 0.1, 20),
    /** The same for a part inside. */
    INSIDE_SPREAD(3, 0.1, 20),
    /** How much more uncertain a longer delay is. */
    SPREAD_GROWTH(0.2, 0, 2),
    /** How much more a part counts once it is inside the shop. */
    INSIDE_WEIGHT(0.9, 0.3, 10),
    /** How much more its holding cost counts then. */
    INSIDE_HOLDING(0.3, 0, 2),
    /** What a part inside is worth even if it is surely early. */
    INSIDE_FLOOR(0.08, 0.01, 2),
    /** The share of its holding cost that an order saves by staying out. */
    HOLD(0.53, 0, 3),
    /** More of that for queued work on its route. */
    HOLD_FOR_QUEUES(0.24, 0, 5),
    /** More of that for released work on its way there. */
    HOLD_FOR_INFLOW(0.07, 0, 1.5),
    /** Less of that for unreleased work that needs the same first centre. */
    POOL_PULL(0.02, 0, 0.5),
    /** What it is worth to keep a heavily loaded first centre busy. */
    BOTTLENECK_PULL(0.08, 0, 1.5),
    /** What it is worth to feed a heavily loaded later centre that is running dry. */
    FEED_PULL(0.3, 0, 4),
    /** A centre counts as running dry with less work than this before it. */
    DRY_BELOW(5, 0.5, 40),
    /** How much later work, by the square of its centre's load, counts beside this operation. */
    LATER_WORK(0.04, 0, 3),
    /** How much the wait at the next centre does. */
    NEXT_QUEUE(0.2, 0, 2),
    /** How much a changeover does. */
    CHANGEOVER(2, 0, 20),
    /** An order is first looked at when its slack is down to this. */
    LOOK_AHEAD(40, 2, 200),
    /** On a list, the share of the time until the next one that counts as delay. */
    LIST_DELAY(0.7, 0, 2),
    /** What it is worth to get an order out on time, in mean operations of its cost. */
    ON_TIME(0, 0, 60);

    private final double usual;
    private final double min;
    private final double max;

    Weight(double usual, double min, double max) {
      this.usual = usual;
      this.min = min;
      this.max = max;
    }

    /** The default. */
    public double usual() {
      return usual;
    }

    public double min() {
      return min;
    }

    public double max() {
      return max;
    }

    /** The name as a parameters file spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Urgency {
    Map<Weight, Double> all = new EnumMap<>(Weight.class);
    for (Weight weight : Weight.values()) {
      double value = weights.getOrDefault(weight, weight.usual);
      if (!(weight.min <= value && value <= weight.max))
        throw new IllegalArgumentException(
            weight.label()
                + " must be from "
                + weight.min
                + " to "
                + weight.max
                + ", not "
                + value);
      all.put(weight, value);
    }
    weights = Collections.unmodifiableMap(all);
    loads = List.copyOf(loads);
    if (!(operationTime > 0 && reviewEvery > 0 && Double.isFinite(operationTime + reviewEvery)))
      throw new IllegalArgumentException("operation_time and review_every must be more than 0");
    if (!loads.stream().allMatch(load -> 0 <= load && load <= 1))
      throw new IllegalArgumentException("a load must be from 0 to 1");
  }

  public double weight(Weight weight) {
    return requireNonNull(weights.get(weight));
  }

  public Urgency withWeights(Map<Weight, Double> others) {
    return new Urgency(others, operationTime, reviewEvery, loads);
  }
}
