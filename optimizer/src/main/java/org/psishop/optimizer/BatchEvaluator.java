package org.psishop.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.psishop.optimizer.internal.Workers;

/** Evaluates batches of trials on several threads. How a batch is divided never changes a value. */
final class BatchEvaluator {
  /** A slice takes about this long, so that a slow objective can still be stopped promptly. */
  private static final double SLICE_NANOS = 2e8;

  private final Problem problem;
  private final Workers workers;
  private final LongUnaryOperator keyOf;
  private final int parts;
  private double nanosPerTrial = SLICE_NANOS / 16;

  BatchEvaluator(Problem problem, Workers workers, LongUnaryOperator keyOf) {
    this.problem = problem;
    this.workers = workers;
    this.keyOf = keyOf;
    parts = problem.parts();
  }

  /** How many trials to evaluate before checking again whether to stop. */
  int sliceSize() {
    return (int) Math.max(4.0 * workers.threads(), SLICE_NANOS / nanosPerTrial);
  }

  void evaluate(List<Trial> trials) {
    long started = System.nanoTime();
    List<List<Trial>> runs = runsOfOneReplication(trials);
    workers.forEach(
        runs.size(),
        index -> {
          List<Trial> run = runs.get(index);
          Objective.Sample sample = draw(run.get(0).replication());
          for (Trial trial : run) trial.evaluate(problem, sample, parts);
        });
    if (!trials.isEmpty()) nanosPerTrial = (System.nanoTime() - started + 1.0) / trials.size();
  }

  private Objective.Sample draw(long replication) {
    try {
      return problem.objective().replication(keyOf.applyAsLong(replication));
    } catch (RuntimeException e) {
      throw new OptimizationException(
          "the objective failed to draw replication " + replication + ": " + e, e);
    }
  }

  /** Runs get shorter toward the end of a batch, so that all threads finish together. */
  private List<List<Trial>> runsOfOneReplication(List<Trial> trials) {
    List<List<Trial>> runs = new ArrayList<>();
    int from = 0;
    while (from < trials.size()) {
      int longest = Math.max(2, (trials.size() - from) / workers.threads());
      int to = from + 1;
      while (to < trials.size()
          && to - from < longest
          && trials.get(to).replication() == trials.get(from).replication()) to++;
      runs.add(trials.subList(from, to));
      from = to;
    }
    return runs;
  }
}
