package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.planning.internal.log.Log;
import org.psishop.shop.Product;
import org.psishop.shop.WorkCentre;

/**
 * Checks that a learned shop behaves as the true one does, also with a machine more at its
 * bottleneck.
 */
class KnownShopsTest {
  private static final Percentage TOLERANCE = Percentage.withPercentage(6);

  @Test
  void plantShowsItsCalendarAndRule() {
    LearnResult.Found found =
        behavesAs(TrueShops.plant(), SimulatedLogs.Dates.BOTH, false).result().found();
    assertThat(found.hours()).isEqualTo("Mon-Fri 06:00-22:00");
    assertThat(found.closed())
        .map(LocalDate::toString)
        .containsExactly("2026-04-03", "2026-04-06", "2026-05-01");
    assertThat(found.machines())
        .filteredOn(machine -> machine.hours() != null)
        .map(machine -> machine.machine() + " " + machine.hours())
        .containsExactly("Drill Mon-Fri 06:00-14:00");
    assertThat(found.dispatch().rule()).isEqualTo("edd");
    assertThat(found.waits()).allMatch(wait -> wait.mean() < 0.1);
  }

  @Test
  void messyPlantWithNoOrderDatesKeepsItsOperations() {
    TrueShop plant = TrueShops.plant();
    int operations = plant.trace().stream().mapToInt(order -> order.steps().size()).sum();
    assertThat(behavesAs(plant, SimulatedLogs.Dates.NONE, true).result().found().operations())
        .isCloseTo(operations, Percentage.withPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"NONE,fifo", "DUE,edd"})
  void wholeNumbersWithNoArrivalsShowNoWaits(SimulatedLogs.Dates dates, String rule) {
    LearnResult result = behavesAs(TrueShops.paper(1), dates, false).result();
    assertThat(result.found().waits()).isEmpty();
    assertThat(result.found().dispatch().rule()).isEqualTo(rule);
    assertThat(requireNonNull(result.outOfSample()).model().errorOfMean()).isBetween(-0.1, 0.1);
  }

  @Test
  void handoversAtSeveralMachinesDoNotTurnQueuesIntoWaits() {
    assertThat(
            behavesAs(TrueShops.lawKelton(1), SimulatedLogs.Dates.BOTH, true)
                .result()
                .fit()
                .explainedBy()
                .given())
        .isLessThan(0.03);
  }

  @Test
  void ownRoutesShowNoStandIns() {
    LearnResult.Found found =
        behavesAs(TrueShops.ownRoutes(1).withRule("spt"), SimulatedLogs.Dates.NONE, false)
            .result()
            .found();
    assertThat(found.dispatch().rule()).isEqualTo("spt");
    assertThat(found.standIns()).isEmpty();
  }

  @Test
  void waitsBeforeABusyMachineAreKeptApartFromItsQueue() {
    List<Product> products =
        behavesAs(TrueShops.withWaits(1), SimulatedLogs.Dates.NONE, false)
            .scenario()
            .shop()
            .products();
    assertThat(products)
        .map(
            product ->
                product.route().stream()
                    .map(step -> step.machine() + " " + Math.round(step.waitAfter()))
                    .toList())
        .containsExactly(
            List.of("Lathe 4", "Mill 0", "Drill 0"), List.of("Saw 12", "Mill 0", "Drill 0"));
  }

  @Test
  void ordersChooseAmongMachinesThatStandIn() {
    LearnResult.Found found =
        behavesAs(TrueShops.withAlternatives(1), SimulatedLogs.Dates.DUE, false).result().found();
    assertThat(found.standIns())
        .containsExactly(new LearnResult.StandIn(List.of("Mill", "Old mill"), List.of("Shaft")));
    assertThat(found.ordersChoose()).isTrue();
  }

  @Test
  void releaseLeadsShowThroughHandovers() {
    Map<String, Double> leads =
        behavesAs(TrueShops.withLeads(1), SimulatedLogs.Dates.BOTH, true)
            .result()
            .found()
            .releaseLeads();
    assertThat(leads.get("Shaft")).isCloseTo(20, within(0.5));
    assertThat(leads.get("Gear")).isCloseTo(30, within(0.5));
  }

  private static Learner.Learned behavesAs(
      TrueShop truth, SimulatedLogs.Dates dates, boolean messy) {
    Log log = SimulatedLogs.of(truth, dates);
    Learner.Learned learned = Learner.learn(messy ? SimulatedLogs.messy(log, 1) : log, null);
    TrueShop model = TrueShop.listed(Written.scenario(learned));
    assertThat(counts(model)).isEqualTo(counts(truth));
    boolean fromArrival = dates == SimulatedLogs.Dates.BOTH;
    assertThat(model.flowTime(fromArrival)).isCloseTo(truth.flowTime(fromArrival), TOLERANCE);
    String bottleneck = truth.bottleneck();
    assertThat(model.withOneMore(bottleneck).flowTime(fromArrival))
        .as("with another " + bottleneck)
        .isCloseTo(truth.withOneMore(bottleneck).flowTime(fromArrival), TOLERANCE);
    return learned;
  }

  private static Map<String, Integer> counts(TrueShop shop) {
    return shop.scenario().shop().machines().stream()
        .collect(Collectors.toMap(WorkCentre::name, WorkCentre::count));
  }
}
