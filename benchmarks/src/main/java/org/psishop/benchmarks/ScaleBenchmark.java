package org.psishop.benchmarks;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.examples.ShopGenerator;
import org.psishop.scenarios.internal.examples.StandardShop;
import org.psishop.simulation.Engine;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.space.Loads;

/**
 * Times one replication of a synthetic shop, and of the same with ten times the orders or the size.
 */
@State(Scope.Thread)
public class ScaleBenchmark {
  private static final String BASE = "50x5x1000";
  private static final String OWN_ROUTES = "own-routes-";

  /** Products, machines and horizon; or the number of orders, each with a route of its own. */
  @Param({BASE, "50x5x10000", "500x50x1000", OWN_ROUTES + 2_000, OWN_ROUTES + 20_000})
  String size;

  @Param({"PAPER", "WORKLOAD"})
  PolicyKind policy;

  private TypicalRuns runs;

  /** The size that this one is compared with. */
  static String baseOf(String size) {
    return size.startsWith(OWN_ROUTES) ? OWN_ROUTES + 2_000 : BASE;
  }

  static Scenario shop(String size) {
    if (size.startsWith(OWN_ROUTES))
      return StandardShop.WORKLOAD_CONTROL.generate(
          Integer.parseInt(size.substring(OWN_ROUTES.length())), 1);
    int[] numbers = Stream.of(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    return new ShopGenerator(numbers[0], numbers[1], 0.85, null, 1)
        .generate()
        .withWindow((double) numbers[2], 0.0);
  }

  static double operations(String size) {
    return new Loads(shop(size)).operationRate() * RunWindow.of(shop(size)).horizon();
  }

  @Setup
  public void setUp() {
    runs = new TypicalRuns(shop(size), policy, Engine.KERNEL, 1_000);
  }

  @Benchmark
  public double replication() {
    return runs.runNext();
  }
}
