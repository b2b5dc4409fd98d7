package org.psishop.tuning.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.simulation.Outcome;
import org.psishop.simulation.Outcome.MachineOutcome;
import org.psishop.simulation.Outcome.ProductOutcome;
import org.psishop.tuning.internal.Shops;
import org.psishop.tuning.internal.result.Figures;

class OutcomeStatisticsTest {
  private final OutcomeStatistics statistics =
      new OutcomeStatistics(
          Shops.of(Shops.product("A").step("Saw", 1).rate(0.1)).shop(), Policy.onArrival(1), 2);

  @BeforeEach
  void addAQuietRunAndABusyOne() {
    statistics.add(
        new Outcome(
            2,
            1,
            List.of(new ProductOutcome(2, 1, 10, 10, 0, 8, 16, 1, 0, 1, 24)),
            List.of(new MachineOutcome(0.25, 1, 1))));
    statistics.add(
        new Outcome(
            6,
            9,
            List.of(new ProductOutcome(6, 9, 30, 20, 60, 24, 144, 5, 3, 7, 200)),
            List.of(new MachineOutcome(0.75, 0.5, 4))));
  }

  @Test
  void costsAndMachinesAreMeansOverRuns() {
    Figures figures = statistics.figures();

    assertThat(figures.cost())
        .isEqualTo(new Figures.Cost(9, Estimate.of(3, 15).halfWidth(), 4, 5, 2));
    assertThat(figures.machines()).containsExactly(new Figures.OfMachine("Saw", 0.5, 0.75, 2.5));
    assertThat(statistics.cost().value()).isEqualTo(9);
    assertThat(statistics.holding().value()).isEqualTo(4);
  }

  @Test
  void sharesAndTimesAreMeansOverOrdersSoABusyRunCountsForMore() {
    Figures figures = statistics.figures();

    assertThat(List.of(figures.onTime(), figures.flowTime(), figures.leadTime()))
        .containsExactly(0.75, 5.0, 7.0);
    assertThat(figures.products())
        .containsExactly(
            new Figures.OfProduct(
                "A",
                0.75,
                statistics.onTime(0).interval().halfWidth(),
                1.5,
                5.0,
                7.0,
                3,
                1.5,
                4,
                4,
                5));
  }

  @Test
  void aSharesVarianceComesFromHowFarEachRunIsFromIt() {
    // At 75%, one run has 2.5 orders more on time and the other 2.5 fewer, of 20 on average.
    assertThat(statistics.onTime().value()).isEqualTo(0.75);
    assertThat(statistics.onTime().variance()).isEqualTo(0.125 * 0.125);
  }
}
