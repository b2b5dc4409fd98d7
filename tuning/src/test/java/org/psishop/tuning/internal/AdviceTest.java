package org.psishop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ReleaseTimes;
import org.psishop.study.Study;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.checks.Targets;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Ranking;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/** Checks what a tuning advises about today's settings, the floor's rule and on-time shares. */
class AdviceTest {
  private static final Sampling SAMPLING = Sampling.of(1).withReplications(600);
  private static final SearchPlan QUICK = SearchPlan.DEFAULT.withBudget(3_000L);
  private static final double CHEAP_BACKLOG = 2;
  private static final double DEAR_BACKLOG = 20;
  private static final double SHORT_LEAD = 12;
  private static final double LONG_LEAD = 45;

  @Test
  void tuningForAnotherRuleLeavesTodayAsItIs() {
    Scenario fifo =
        Shops.withLooseDueDates(CHEAP_BACKLOG, LONG_LEAD).withDispatch(DispatchRule.named("fifo"));
    TuneResult asToday = tune(fifo, QUICK);
    TuneResult bySpt = tune(fifo, QUICK.with(PolicyKind.PAPER, DispatchRule.named("spt")));

    assertThat(asToday.tuned().values().dispatch()).isEqualTo("fifo");
    assertThat(bySpt.tuned().values().dispatch()).isEqualTo("spt");
    assertThat(bySpt.baseline().figures()).isEqualTo(asToday.baseline().figures());
    assertThat(bySpt.baseline().figures().values().dispatch()).isEqualTo("fifo");
  }

  @Test
  void aFallInOnTimeShareIsNamedAndCanBeRuledOut() {
    Scenario shop = Shops.withLooseDueDates(CHEAP_BACKLOG, LONG_LEAD);
    TuneResult held = tune(shop, QUICK.withBudget(12_000L).withOnTimeAsToday(true));

    assertThat(tune(shop, QUICK).warnings())
        .filteredOn(warning -> warning.kind().equals("on_time_falls"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.about()).containsExactlyInAnyOrder("A", "B"));
    assertThat(held.warnings())
        .extracting(Warning::kind)
        .doesNotContain("on_time_falls", "target_missed");
    assertThat(held.baseline().saving().amount().low()).isPositive();
    for (int p = 0; p < 2; p++)
      assertThat(held.tuned().products().get(p).onTime())
          .isGreaterThan(held.baseline().figures().products().get(p).onTime() - 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "0.93, 0.02, MET",
    "0.881, 0.02, UNDECIDED",
    "0.91, 0.02, UNDECIDED",
    "0.87, 0.02, MISSED",
    "1, , UNDECIDED"
  })
  void aTargetIsOnlyMetIfItsWholeIntervalIs(
      double share, Double halfWidth, Service.Verdict verdict) {
    assertThat(Targets.verdict(new Interval(share, halfWidth), 0.9)).isEqualTo(verdict);
  }

  @Test
  void policiesThatMeetTheTargetsRankBeforeCheaperOnesThatDoNot() {
    Scenario shop = Shops.withLooseDueDates(CHEAP_BACKLOG, SHORT_LEAD).withOnTimeTarget(0.9);
    List<Ranking.Entry> ranking =
        PolicyRanking.run(
                shop,
                QUICK,
                List.of(PolicyKind.ARRIVAL),
                List.of(DispatchRule.edd()),
                SAMPLING,
                Progress.SILENT)
            .ranking();

    assertThat(ranking)
        .extracting(Ranking.Entry::policy, Ranking.Entry::verdict)
        .containsExactly(
            tuple("arrival", Service.Verdict.MET), tuple("today", Service.Verdict.MISSED));
    assertThat(ranking.get(0).figures().cost().mean())
        .isGreaterThan(ranking.get(1).figures().cost().mean());
  }

  @Test
  void tuningForADailyListGivesLongerLeads() {
    Scenario anyMoment = Shops.withLooseDueDates(DEAR_BACKLOG, LONG_LEAD);
    Scenario daily = anyMoment.withShop(anyMoment.shop().withReleaseTimes(ReleaseTimes.every(16)));
    Policy forAnyMoment = tune(anyMoment, QUICK).tuned().policy();
    TuneResult forDaily = tune(daily, QUICK);

    assertThat(forDaily.setup().releaseEvery()).isEqualTo(16);
    assertThat(forDaily.tuned().policy().products().get(0).releaseLead())
        .isGreaterThan(forAnyMoment.products().get(0).releaseLead());
    assertThat(forDaily.tuned().cost().mean())
        .isLessThan(Study.of(daily).replications(600).simulate(forAnyMoment).cost().mean());
  }

  private static TuneResult tune(Scenario scenario, SearchPlan plan) {
    return new Tuner(scenario, plan, SAMPLING, Progress.SILENT).tune().result();
  }
}
