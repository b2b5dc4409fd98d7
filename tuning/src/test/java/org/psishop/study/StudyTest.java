package org.psishop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.tuning.internal.Shops;

class StudyTest {
  private static final Scenario SHOP = Shops.withLooseDueDates(2, 45).withWindow(400.0, 0.0);
  private static final Study STUDY = Study.of(SHOP).budget(600).replications(100);
  private static final Order ONE_ORDER = new Order("1", "A", 0, 50, 1);

  @Test
  void anOptionChangesOnlyTheStudyThatItReturns() {
    Estimate before = cost(STUDY);

    assertThat(cost(STUDY.replications(20)).observations()).isEqualTo(20);
    assertThat(cost(STUDY.seed(2)).mean()).isNotEqualTo(before.mean());
    assertThat(cost(STUDY)).isEqualTo(before);
  }

  @Test
  void theSeedDecidesATuningWhateverTheThreads() {
    String json = STUDY.seed(7).threads(1).tune().toJson();

    assertThat(STUDY.threads(3).seed(7).tune().toJson()).isEqualTo(json);
    assertThat(STUDY.seed(8).tune().toJson().replace("\"seed\": 8", "\"seed\": 7"))
        .isNotEqualTo(json);
  }

  @Test
  void badValuesAreRefusedByName() {
    assertRefused(study -> study.threads(0), "threads");
    assertRefused(study -> study.replications(0), "replications");
    assertRefused(study -> study.replications(1_000_001), "replications");
    assertRefused(study -> study.budget(0), "budget");
    assertRefused(study -> study.holdout(-1), "holdout");
    assertRefused(study -> study.timeLimit(Duration.ZERO), "time-limit");
    assertRefused(study -> study.timeLimit(Duration.ofDays(1_000_000)), "time-limit");
  }

  @Test
  void aWatcherSeesEachPhaseOnTheCallersThreadAndChangesNothing() {
    Thread caller = Thread.currentThread();
    Set<String> phases = new LinkedHashSet<>();
    Watcher watcher =
        (phase, share) -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          assertThat(share).isBetween(0.0, 1.0);
          phases.add(phase);
          return true;
        };
    Tuning watched = STUDY.watch(watcher).threads(2).tune();

    assertThat(phases).startsWith("Searching", "Validating");
    assertThat(watched.toJson()).isEqualTo(STUDY.tune().toJson());
    assertThat(watched.cancelled()).isFalse();
    assertThat(watched.timedOut()).isFalse();
    assertThat(watched.frontier()).isEmpty();
  }

  @Test
  void oneRefusalCancelsARunButNotTheNext() {
    AtomicInteger calls = new AtomicInteger();
    Study study = STUDY.frontier().watch((phase, share) -> calls.incrementAndGet() != 2);

    Tuning first = study.tune();
    assertThat(first.cancelled()).isTrue();
    assertThat(first.frontier()).isEmpty();
    assertThat(first.tuned().cost().mean()).isPositive();
    assertThat(study.tune().cancelled()).isFalse();
  }

  @Test
  void cancellingTheFrontierCountsAsCancelled() {
    Study study = STUDY.frontier().watch((phase, share) -> !phase.contains("frontier"));

    assertThat(study.tune().cancelled()).isTrue();
  }

  @Test
  void aTimeLimitEndsAnEndlessSearch() {
    Tuning tuning = STUDY.budget(1_000_000_000).timeLimit(Duration.ofMillis(50)).tune();

    assertThat(tuning.timedOut()).isTrue();
    assertThat(tuning.cancelled()).isFalse();
  }

  @Test
  void theFrontierRisesInCostAndPunctuality() {
    List<Tuning.FrontierPoint> points = STUDY.frontier().tune().frontier();

    assertThat(points).hasSizeGreaterThan(1);
    assertThat(points.stream().map(point -> point.cost().mean()).toList()).isSorted();
    assertThat(points.stream().map(point -> point.onTime().mean()).toList()).isSorted();
    assertThat(points.get(0).cost()).isEqualTo(STUDY.simulate(points.get(0).policy()).cost());
  }

  @Test
  void aRankingPutsTheCheaperPolicyFirst() {
    List<PolicyKind> kinds = List.of(PolicyKind.ARRIVAL, PolicyKind.PAPER);
    List<RankedPolicies.Entry> entries = STUDY.rank(kinds, List.of(DispatchRule.edd())).entries();

    assertThat(entries)
        .extracting(RankedPolicies.Entry::name)
        .containsExactly("paper", "today", "arrival");
    assertThat(entries.get(0).saving().surelyAbove(0)).isTrue();
    assertThat(entries.get(0).assessment().cost())
        .isEqualTo(STUDY.simulate(entries.get(0).policy()).cost());
  }

  @Test
  void aRankingThatIsCancelledAtOnceHoldsTheBaseline() {
    RankedPolicies ranked = STUDY.watch((phase, share) -> false).rank();

    assertThat(ranked.cancelled()).isTrue();
    assertThat(ranked.entries())
        .extracting(RankedPolicies.Entry::policy)
        .containsExactly(SHOP.baseline());
  }

  @Test
  void theBudgetIsTheGivenOneOrFollowsFromTheShop() {
    assertThat(STUDY.budget()).isEqualTo(600);
    assertThat(Study.of(SHOP).budget()).isEqualTo(12_000);
  }

  @Test
  void aFixedOrderBookCannotBeTuned() {
    assertThatThrownBy(Study.of(SHOP.withDemand(new FixedOrders(List.of(ONE_ORDER))))::tune)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("fixed order book");
  }

  @Test
  void aTuningReportsWhatSimulatingItsPoliciesGives() {
    Tuning tuning = STUDY.tune();

    assertThat(tuning.keepsBaseline()).isFalse();
    assertThat(tuning.tuned().cost()).isEqualTo(STUDY.simulate(tuning.policy()).cost());
    assertThat(tuning.baseline().cost()).isEqualTo(cost(STUDY));
    assertThat(tuning.saving().mean())
        .isCloseTo(tuning.baseline().cost().mean() - tuning.tuned().cost().mean(), within(1e-9));
  }

  @Test
  void theBaselineIsKeptIfNothingBeatsIt() {
    Tuning tuning = STUDY.policy(PolicyKind.ARRIVAL).tune();

    assertThat(tuning.keepsBaseline()).isTrue();
    assertThat(tuning.policy()).isEqualTo(SHOP.today());
    assertThat(tuning.saving().mean()).isZero();
    assertThat(tuning.warnings())
        .singleElement()
        .asString()
        .contains("clearly beats today's settings");
  }

  @Test
  void onTimeAsTodayKeepsTheServiceThatPlainTuningGivesUp() {
    Tuning plain = STUDY.tune();
    Tuning held = STUDY.budget(4_000).onTimeAsToday().tune();

    assertThat(held.baseline().onTime())
        .containsOnlyKeys("A", "B")
        .allSatisfy(
            (product, today) -> {
              assertThat(plain.tuned().onTime().get(product)).isLessThan(today - 0.1);
              assertThat(held.tuned().onTime().get(product)).isGreaterThan(today - 0.02);
            });
  }

  /** The order arrives at 0 and is due at 50. A lead of 20 releases it at 30, for 9 of work. */
  @Test
  void flowTimeRunsFromReleaseAndLeadTimeFromArrival() {
    Scenario shop =
        Shops.withLooseDueDates(2, 20)
            .withDemand(new FixedOrders(List.of(ONE_ORDER)))
            .withWindow(100.0, 0.0);
    Assessment assessment = Study.of(shop).simulate(shop.baseline());

    assertThat(assessment.flowTime()).isEqualTo(9);
    assertThat(assessment.leadTime()).isEqualTo(39);
    assertThat(assessment.onTime()).isEqualTo(Map.of("A", 1.0));
    assertThat(assessment.utilization()).isEqualTo(Map.of("Saw", 0.03, "Mill", 0.06));
    assertThat(assessment.backlog()).isZero();
    assertThat(assessment.holding()).isPositive().isEqualTo(assessment.cost().mean());
  }

  @Test
  void timesAreNotANumberIfNoOrderFinishes() {
    Scenario shop = SHOP.withDemand(new FixedOrders(List.of(ONE_ORDER))).withWindow(8.0, 0.0);
    Assessment assessment = Study.of(shop).simulate(shop.baseline());

    assertThat(assessment.flowTime()).isNaN();
    assertThat(assessment.leadTime()).isNaN();
  }

  private static Estimate cost(Study study) {
    return study.simulate(SHOP.baseline()).cost();
  }

  private static void assertRefused(UnaryOperator<Study> option, String name) {
    assertThatThrownBy(() -> cost(option.apply(STUDY)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }
}
