package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.policy.Policy;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;

class QueueingTheoryTest {
  private static final int REPLICATIONS = 40;
  private static final double SERVICE = 2;

  /** Pollaczek and Khinchine's mean queue. With no variation it is that of M/D/1. */
  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.8, 0", "0.7, 0.5", "0.6, 1"})
  void aSingleMachineQueuesAsTheoryPredicts(double load, double cv) {
    List<Outcome.MachineOutcome> runs =
        run(new WorkCentre("M", 1, null, 0, 0, cv), load, ShopCalendar.periods());
    assertCovers(
        runs, Outcome.MachineOutcome::queue, load * load * (1 + cv * cv) / (2 * (1 - load)));
    assertCovers(runs, Outcome.MachineOutcome::utilization, load);
  }

  @Test
  void availabilityIsTheShareOnShiftAndBetweenFailures() {
    WorkCentre centre = new WorkCentre("M", 2, RandomCase.weekdays(6, 14), 40, 10, 0);
    List<Outcome.MachineOutcome> runs =
        run(centre, 0.5, ShopCalendar.weekly(Unit.HOUR, RandomCase.weekdays(6, 22)));
    assertCovers(runs, Outcome.MachineOutcome::availability, 0.5 * 40 / 50);
    assertCovers(runs, Outcome.MachineOutcome::utilization, 0.25);
  }

  private static List<Outcome.MachineOutcome> run(
      WorkCentre centre, double load, ShopCalendar calendar) {
    Shop shop =
        new Shop(
            List.of(new Product("A", List.of(Operation.of("M", SERVICE)), 1, 1)),
            List.of(centre),
            calendar);
    Simulation simulation =
        Simulation.of(
            shop,
            new DemandRates(List.of(new ProductDemand("A", load / SERVICE, 0, 0, 1)), true),
            40_800,
            800);
    return LongStream.range(0, REPLICATIONS)
        .mapToObj(key -> simulation.replication(key).outcome(Policy.onArrival(1)).machines().get(0))
        .toList();
  }

  /** Within a 99% interval, which must itself be narrow enough to tell a wrong model. */
  private static void assertCovers(
      List<Outcome.MachineOutcome> runs,
      ToDoubleFunction<Outcome.MachineOutcome> figure,
      double expected) {
    double mean = runs.stream().mapToDouble(figure).average().orElseThrow();
    double squares =
        runs.stream().mapToDouble(figure).map(value -> (value - mean) * (value - mean)).sum();
    double halfWidth = 2.71 * Math.sqrt(squares / (REPLICATIONS - 1) / REPLICATIONS);
    assertThat(halfWidth).isLessThan(0.05 * expected);
    assertThat(mean).isCloseTo(expected, within(halfWidth));
  }
}
