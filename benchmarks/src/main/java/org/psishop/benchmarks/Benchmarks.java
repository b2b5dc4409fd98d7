package org.psishop.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.TextTables;
import org.psishop.text.internal.Formats;

/**
 * Runs the benchmarks that JMH's usual arguments select, and compares each with its reference in
 * the same run.
 */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws RunnerException, CommandLineOptionException {
    CommandLineOptions given = new CommandLineOptions(args);
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .parent(given)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .forks(given.getForkCount().orElse(1))
                    .warmupIterations(given.getWarmupIterations().orElse(3))
                    .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)))
                    .measurementIterations(given.getMeasurementIterations().orElse(3))
                    .measurementTime(given.getMeasurementTime().orElse(TimeValue.seconds(1)))
                    .jvmArgsPrepend("-XX:+UseSerialGC", "-Xmn64m")
                    .addProfiler(GCProfiler.class)
                    .build())
            .run();
    Grid grid = Grid.of("", "benchmark", "microseconds", "bytes allocated", "ratio", "of");
    Map<String, Double> times =
        results.stream()
            .collect(toMap(Benchmarks::nameOf, result -> result.getPrimaryResult().getScore()));
    for (RunResult result : results) {
      String name = nameOf(result);
      Ratio ratio = ratioFor(name, result.getParams().getParam("size"));
      Double reference = ratio.reference.equals(name) ? null : times.get(ratio.reference);
      double time = result.getPrimaryResult().getScore();
      grid.add(
          name,
          Formats.brief(time),
          Math.round(
              requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore()),
          reference == null ? null : Formats.fixed(ratio.of.applyAsDouble(time / reference), 2),
          reference == null ? null : ratio.meaning);
    }
    System.out.print("\n" + TextTables.plain(grid));
  }

  /**
   * Says how to compare a benchmark with its reference. {@code of} takes a benchmark's time as a
   * multiple of its reference's.
   */
  private record Ratio(String reference, String meaning, DoubleUnaryOperator of) {}

  private static Ratio ratioFor(String name, @Nullable String size) {
    if (size != null)
      return new Ratio(
          name.replace(size, ScaleBenchmark.baseOf(size)),
          "time per operation, against " + ScaleBenchmark.baseOf(size),
          times ->
              times
                  * ScaleBenchmark.operations(ScaleBenchmark.baseOf(size))
                  / ScaleBenchmark.operations(size));
    if (name.startsWith("Tuning"))
      return new Ratio("Tuning 1", "speed against one thread", times -> 1 / times);
    return new Ratio(name.replace("KERNEL", "DSOL"), "speed against DSOL", times -> 1 / times);
  }

  private static String nameOf(RunResult result) {
    String benchmark =
        result.getParams().getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark.*", "$1");
    return benchmark
        + " "
        + result.getParams().getParamsKeys().stream()
            .map(result.getParams()::getParam)
            .collect(joining(" "));
  }
}
