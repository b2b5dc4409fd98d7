package org.psishop.cli;

import org.jspecify.annotations.Nullable;
import org.psishop.simulation.Engine;
import org.psishop.study.Study;
import org.psishop.tuning.internal.evaluation.Sampling;
import picocli.CommandLine.Option;

/** Holds the options for replications, seed, threads and engine. */
final class RunOptions {
  @Option(
      names = "--replications",
      order = 60,
      paramLabel = "N",
      description =
          "Fresh replications on which results are measured. Default: by the shop's size.")
  @Nullable Integer replications;

  @Option(
      names = "--seed",
      order = 61,
      paramLabel = "N",
      description = "Decides all luck. Default: 1.")
  long seed = 1;

  @Option(
      names = "--threads",
      order = 62,
      paramLabel = "N",
      description = "Default: all cores. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--engine",
      order = 63,
      paramLabel = "NAME",
      description = "kernel (default) or dsol. Results do not depend on it.")
  Engine engine = Engine.KERNEL;

  Study applyTo(Study study) {
    Study sampled = study.seed(seed).threads(threads).engine(engine);
    return replications == null ? sampled : sampled.replications(replications);
  }

  Sampling sampling() {
    return new Sampling(seed, threads, engine, replications);
  }
}
