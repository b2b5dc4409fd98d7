package org.psishop.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.psishop.files.Scenarios;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;

/** Times the drawing of one replication's order book: its orders, durations and breakdowns. */
@State(Scope.Thread)
public class BookBenchmark {
  @Param({"example-1", "example-5", "plant"})
  String scenario;

  private Simulation simulation;
  private long key;

  @Setup
  public void setUp() {
    Scenario loaded = Scenarios.load(scenario);
    simulation = Evaluator.of(loaded, RunWindow.of(loaded), Sampling.of(1)).simulation();
  }

  @Benchmark
  public Replication draw() {
    return simulation.replication(key++);
  }
}
