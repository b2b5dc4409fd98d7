package org.psishop.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.psishop.files.Scenarios;
import org.psishop.internal.study.Bench;
import org.psishop.internal.study.Sampling;
import org.psishop.internal.study.Window;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;

/** Drawing one replication's orders, durations and breakdowns. */
@State(Scope.Thread)
public class BookBenchmark {
  @Param({"example-1", "example-5", "plant"})
  String scenario;

  private Simulation simulation;
  private long key;

  @Setup
  public void setUp() {
    Scenario loaded = Scenarios.load(scenario);
    simulation = Bench.of(loaded, Window.of(loaded), Sampling.of(1)).simulation();
  }

  @Benchmark
  public Replication draw() {
    return simulation.replication(key++);
  }
}
