package org.psishop.tuning.internal.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.policy.Policy;
import org.psishop.shop.Order;
import org.psishop.simulation.Trace;
import org.psishop.tuning.internal.result.Timeline;

/**
 * Traces a policy's work in process, late orders and operations over time, for a report's charts.
 */
public final class Timelines {
  private static final int POINTS = 200;
  private static final int MOST_BARS = 6_000;
  private static final int MOST_REPLICATIONS = 50;
  private static final double EVENT_BUDGET = 5e5;

  private Timelines() {}

  public static Timeline of(Evaluator evaluator, Policy policy) {
    double horizon = evaluator.simulation().horizon();
    int replications =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(MOST_REPLICATIONS, evaluator.replications()),
                    EVENT_BUDGET / evaluator.events()));
    double[] inside = new double[POINTS + 1];
    double[] late = new double[POINTS + 1];
    List<Timeline.Bar> bars = List.of();
    for (int r = 0; r < replications; r++) {
      Trace trace = evaluator.replication(r).trace(policy);
      if (r == 0) bars = bars(trace, horizon);
      for (Trace.OrderTrace order : trace.orders()) {
        double left = requireNonNullElse(order.delivery(), horizon);
        markSpan(inside, requireNonNullElse(order.release(), horizon) / horizon, left / horizon);
        markSpan(
            late, Math.max(order.order().arrival(), order.order().due()) / horizon, left / horizon);
      }
    }
    List<Double> times = IntStream.range(0, POINTS).mapToObj(i -> horizon * i / POINTS).toList();
    boolean cut = bars.size() > MOST_BARS;
    return new Timeline(
        times,
        levels(inside, replications),
        levels(late, replications),
        replications,
        cut ? bars.subList(0, MOST_BARS) : bars,
        cut ? bars.get(MOST_BARS).start() : horizon);
  }

  /** Marks where a span, given in shares of the horizon, begins and ends. */
  private static void markSpan(double[] changes, double from, double to) {
    if (from >= to) return;
    changes[(int) Math.ceil(from * POINTS)]++;
    changes[(int) Math.ceil(to * POINTS)]--;
  }

  private static List<Double> levels(double[] changes, int replications) {
    for (int i = 1; i < POINTS; i++) changes[i] += changes[i - 1];
    return Arrays.stream(changes, 0, POINTS).mapToObj(sum -> sum / replications).toList();
  }

  private static List<Timeline.Bar> bars(Trace trace, double horizon) {
    List<Timeline.Bar> bars = new ArrayList<>();
    for (Trace.OrderTrace traced : trace.orders()) {
      Order order = traced.order();
      boolean late = requireNonNullElse(traced.finish(), horizon) > order.due();
      for (Trace.Step step : traced.steps()) {
        if (step.start() != null && !step.isOutside())
          bars.add(
              new Timeline.Bar(
                  step.machine() + (step.unit() > 1 ? " #" + step.unit() : ""),
                  order.id(),
                  order.product(),
                  step.start(),
                  requireNonNullElse(step.end(), horizon),
                  order.due(),
                  late));
      }
    }
    bars.sort(Comparator.comparingDouble(Timeline.Bar::start));
    return bars;
  }
}
