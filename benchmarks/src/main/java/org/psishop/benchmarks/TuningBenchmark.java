package org.psishop.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.psishop.files.Scenarios;
import org.psishop.study.Study;
import org.psishop.study.Tuning;

/** Times a whole tuning of example 5, with its validation and checks. */
@State(Scope.Benchmark)
public class TuningBenchmark {
  @Param({"1", "2"})
  int threads;

  private Study study;

  @Setup
  public void setUp() {
    study = Study.of(Scenarios.load("example-5")).budget(300_000).threads(threads);
  }

  @Benchmark
  public Tuning tune() {
    return study.tune();
  }
}
