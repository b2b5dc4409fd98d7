package org.psishop.benchmarks;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.methods.Methods;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Engine;
import org.psishop.simulation.Replication;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.space.SearchSpace;

/**
 * Runs replications as a search does: each order book under ten policies near a tuned one.
 * Repeating one pair would let the processor learn its branches, and flatter both engines.
 */
final class TypicalRuns {
  private static final int POLICIES_PER_REPLICATION = 10;
  private static final int POLICIES = 97;
  private static final double EVENTS_HELD = 1e5;

  private final Replication[] replications;
  private final Policy[] policies;
  private int turn;

  TypicalRuns(Scenario scenario, PolicyKind kind, Engine engine, long budget) {
    Evaluator evaluator = Evaluator.of(scenario, RunWindow.of(scenario), Sampling.of(1));
    SearchSpace space = SearchPlan.DEFAULT.with(kind, DispatchRule.edd()).space(evaluator);
    Problem problem = space.problem(evaluator.simulation());
    double[] tuned =
        problem.positionOf(
            Optimizer.using(Methods.psi()).budget(budget).search(problem).best().point());
    Random random = new Random(1);
    policies =
        Stream.generate(
                () ->
                    space.policyAt(
                        problem.pointAt(
                            DoubleStream.of(tuned)
                                .map(position -> position + 0.05 * random.nextGaussian())
                                .toArray())))
            .limit(POLICIES)
            .toArray(Policy[]::new);
    replications =
        LongStream.range(0, (long) Math.max(3, EVENTS_HELD / evaluator.events()))
            .mapToObj(evaluator.simulation().on(engine)::replication)
            .toArray(Replication[]::new);
  }

  double runNext() {
    turn = (turn + 1) % (POLICIES * POLICIES_PER_REPLICATION * replications.length);
    return replications[turn / POLICIES_PER_REPLICATION % replications.length].cost(
        policies[turn % POLICIES]);
  }
}
