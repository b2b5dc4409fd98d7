package org.psishop.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.psishop.files.Scenarios;
import org.psishop.scenario.PolicyKind;
import org.psishop.simulation.Engine;

/** Times one replication on each engine. */
@State(Scope.Thread)
public class EngineBenchmark {
  @Param({"example-1", "example-5", "plant", "workshop"})
  String scenario;

  @Param({"PAPER", "WORKLOAD", "URGENCY"})
  PolicyKind policy;

  @Param({"KERNEL", "DSOL"})
  Engine engine;

  private TypicalRuns runs;

  @Setup
  public void setUp() {
    runs = new TypicalRuns(Scenarios.load(scenario), policy, engine, 2_000);
  }

  @Benchmark
  public double replication() {
    return runs.runNext();
  }
}
