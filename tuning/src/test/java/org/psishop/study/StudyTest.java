package org.psishop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.psishop.optimizer.Estimate;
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
