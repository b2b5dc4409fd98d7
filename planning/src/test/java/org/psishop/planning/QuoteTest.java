package org.psishop.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psishop.planning.SmallShop.inside;
import static org.psishop.planning.SmallShop.waiting;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Json;

class QuoteTest {
  @Test
  void anEmptyShopNeedsOnlyTheOrdersOwnWork() {
    Quote quote = SmallShop.at(1).quote("Shaft", 2, 0.9);

    assertThat(List.of(quote.promise(), quote.due())).containsOnly(13.0);
    assertThat(quote.atRisk()).isEmpty();
  }

  @Test
  void itWaitsForOrdersThatAreDueSoonerAndNamesThoseThatItPasses() {
    // Due at 3 it would follow A and end at 6. Due at 6 it still goes before B, which then ends at
    // 9.
    Quote quote =
        SmallShop.at(
                0,
                inside("A", "Cover", 2, 0),
                inside("B", "Cover", 7, 0),
                inside("C", "Cover", 20, 0))
            .quote("Cover", 1, 0.9);

    assertThat(quote.promise()).isEqualTo(6);
    assertThat(quote.atRisk()).containsExactly("B");
  }

  @Test
  void aFullCapHoldsItUntilAFinishedOrderLeaves() {
    Quote quote =
        SmallShop.at(0, inside("A", "Cover", 20, 1))
            .policy(SmallShop.withSettings(1, 10))
            .quote("Cover", 1, 0.9);

    assertThat(List.of(quote.promise(), quote.due())).containsOnly(23.0);
  }

  @Test
  void itWaitsForTheNextDailyList() {
    Shop shop = SmallShop.SHOP.withReleaseTimes(ReleaseTimes.every(8));

    assertThat(
            SmallShop.planner(shop, 0.01, 2, List.of()).demand(0).quote("Cover", 1, 0.9).promise())
        .isEqualTo(11);
  }

  @Test
  void aLeadThatIsShorterThanItsWorkGivesTheLastDueDateThatLetsItInAtOnce() {
    Quote quote =
        SmallShop.at(0, waiting("far off", "Pin", 150_000))
            .policy(SmallShop.withSettings(9, 4))
            .quote("Shaft", 1, 0.9);

    assertThat(quote.due()).isEqualTo(4);
    assertThat(quote.promise()).isEqualTo(6);
  }

  @Test
  void whereALeadCapsTheOnTimeShareThePromiseIsStillEarly() throws IOException {
    List<OpenOrder> farOff =
        IntStream.range(1, 30).mapToObj(order -> waiting("" + order, "Cover", 60 * order)).toList();
    Quote quote =
        SmallShop.planner(SmallShop.uncertain(), 0.1, 0, farOff)
            .replications(99)
            .policy(SmallShop.withSettings(9, 7))
            .quote("Shaft", 1, 0.9);

    assertThat(quote.due()).isLessThan(quote.promise());
    assertThat(quote.promise()).isLessThan(24);
    assertThat(keptOnFreshRuns(quote)).isBetween(0.8, 0.98);
  }

  @Test
  void behindABacklogALeadDoesNotMakeItJumpTheQueue() {
    List<OpenOrder> backlog =
        IntStream.range(0, 30).mapToObj(order -> waiting("" + order, "Cover", order)).toList();
    Quote quote =
        SmallShop.planner(SmallShop.SHOP, 0.01, 0, backlog)
            .demand(0)
            .policy(SmallShop.withSettings(99, 10))
            .quote("Shaft", 1, 0.9);

    assertThat(List.of(quote.promise(), quote.due())).containsOnly(94.0);
  }

  @Test
  void underUrgencyThePromiseIsEarlyAtAnyConfidence() {
    Planner planner =
        SmallShop.planner(
                SmallShop.uncertain(),
                0.1,
                0,
                List.of(waiting("A", "Cover", 9), waiting("far off", "Cover", 150_000)))
            .replications(39)
            .policy(SmallShop.urgency());

    assertThat(planner.quote("Shaft", 1, 0.5).promise()).isBetween(6.0, 16.0);
    assertThat(planner.quote("Shaft", 1, 0.95).promise()).isBetween(8.0, 60.0);
  }

  @Test
  void anOverloadedShopStillGivesAPromiseThatIsKept() throws IOException {
    List<OpenOrder> backlog =
        IntStream.range(0, 20).mapToObj(order -> waiting("" + order, "Cover", 1)).toList();
    Quote quote =
        SmallShop.planner(SmallShop.uncertain(), 0.17, 2, backlog)
            .replications(59)
            .quote("Shaft", 1, 0.9);

    assertThat(quote.promise()).isBetween(64.0, 250.0);
    assertThat(keptOnFreshRuns(quote)).isGreaterThan(0.75);
  }

  @Test
  void aLotThatCannotBeSimulatedToItsEndGetsNoPromise() {
    Quote quote =
        SmallShop.planner(SmallShop.SHOP, 0.05, 0, List.of(inside("A", "Cover", 9, 0)))
            .replications(3)
            .quote("Cover", 1e7, 0.5);

    assertThat(quote.promise()).isInfinite();
    assertThat(quote.atRisk()).isEmpty();
  }

  static Stream<Policy> policies() {
    return Stream.of(
        Policy.onArrival(4),
        Policy.onArrival(4).withDispatch(DispatchRule.named("fifo")),
        SmallShop.withSettings(3, 14),
        SmallShop.urgency());
  }

  /** Urgency is left out, because it may well put a larger and so dearer order first. */
  static Stream<Policy> policiesThatIgnoreCost() {
    return policies().filter(policy -> policy.urgency() == null);
  }

  @ParameterizedTest
  @MethodSource("policiesThatIgnoreCost")
  void aLargerLotGetsNoEarlierPromise(Policy policy) {

    Planner planner = busy().policy(policy);

    assertThat(
            DoubleStream.of(0.5, 1, 1.05, 1.1, 2, 3, 8)
                .map(lot -> planner.quote("Shaft", lot, 0.9).promise())
                .toArray())
        .isSorted()
        .doesNotContain(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void moreConfidenceGetsNoEarlierPromise(Policy policy) {
    Planner planner = busy().policy(policy);

    assertThat(
            DoubleStream.of(0.5, 0.7, 0.9, 0.99)
                .map(confidence -> planner.quote("Shaft", 1, confidence).promise())
                .toArray())
        .isSorted()
        .doesNotContain(Double.POSITIVE_INFINITY);
  }

  @Test
  void threadsAndEnginesGiveTheSameBytes() {
    assertThat(busy().threads(3).engine(Engine.DSOL).quote("Cover", 1, 0.8).toJson())
        .isEqualTo(busy().quote("Cover", 1, 0.8).toJson());
  }

  @Test
  void badValuesAreRefused() {
    assertThatThrownBy(() -> busy().quote("Shaft", 1, 0.995))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("50% to 99%");
    assertThatThrownBy(() -> busy().quote("Shaft", 0, 0.9)).hasMessageContaining("more than 0");
    assertThatThrownBy(() -> busy().quote("Shafts", 1, 0.9))
        .hasMessageContaining("unknown product");
  }

  private static Planner busy() {
    return SmallShop.planner(
            SmallShop.uncertain(),
            0.09,
            0,
            IntStream.range(0, 6)
                .mapToObj(
                    order -> waiting("" + order, order % 2 == 0 ? "Shaft" : "Cover", 8 + 3 * order))
                .toList())
        .replications(49);
  }

  private static double keptOnFreshRuns(Quote quote) throws IOException {
    return Json.parse(quote.toJson()).at("/on_time/mean").asDouble();
  }
}
