package org.psishop.tuning.internal.checks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Forecast;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.search.SearchPlan;

/** Judges a policy's on-time shares against the planner's targets. */
public record Targets(List<Service.Target> all) {
  /** An on-time share counts as no worse than today's unless it is lower by more than this. */
  static final double NO_WORSE = 0.01;

  /**
   * The scenario with today's on-time shares as targets for a search. They lie a little lower,
   * because a search clears its targets by the width of an interval.
   */
  public static Scenario asToday(Evaluator evaluator) {
    Scenario scenario = evaluator.scenario();
    Sampling own =
        evaluator.sampling().withSeed(evaluator.sampling().seedFor("today's on-time shares", 0));
    List<Figures.OfProduct> today =
        Evaluator.of(scenario, evaluator.window(), own).figures(scenario.baseline()).products();
    List<Goal> goals = new ArrayList<>();
    for (Goal goal : scenario.goals()) {
      double share = requireNonNullElse(today.get(goals.size()).onTime(), 0.0);
      goals.add(goal.withOnTimeTarget(Math.max(0, share - NO_WORSE / 2)));
    }
    return scenario.withGoals(goals);
  }

  public static Targets judge(Scenario scenario, SearchPlan plan, Forecast forecast) {
    List<Service.Target> targets = new ArrayList<>();
    for (int p = 0; p < scenario.goals().size(); p++) {
      Double target = scenario.goals().get(p).onTimeTarget();
      Interval onTime = target == null ? null : forecast.onTime(p);
      if (target == null || onTime == null) continue;
      String product = scenario.shop().products().get(p).name();
      // Against today, the paired difference has a far narrower confidence interval than either
      // share.
      targets.add(
          plan.onTimeAsToday()
              ? new Service.Target(
                  product,
                  requireNonNull(forecast.ofBaseline().onTime(p)).mean(),
                  onTime.symmetric(),
                  verdict(requireNonNull(forecast.onTimeChange(p)), -NO_WORSE))
              : new Service.Target(product, target, onTime.symmetric(), verdict(onTime, target)));
    }
    return new Targets(targets);
  }

  public static Service.Verdict verdict(Interval share, double target) {
    if (share.halfWidth() == null) return Service.Verdict.UNDECIDED;
    if (share.low() >= target) return Service.Verdict.MET;
    return share.high() < target ? Service.Verdict.MISSED : Service.Verdict.UNDECIDED;
  }

  /** Met where there are no targets. */
  public Service.Verdict worst() {
    return all.stream()
        .map(Service.Target::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Service.Verdict.MET);
  }

  /** The total by which on-time shares lie below the targets that they do not meet. */
  public double shortfall() {
    return all.stream()
        .filter(target -> !target.confirmed())
        .mapToDouble(target -> Math.max(0, target.target() - target.onTime().mean()))
        .sum();
  }
}
