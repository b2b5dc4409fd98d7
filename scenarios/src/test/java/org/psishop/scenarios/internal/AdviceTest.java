package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.Fixtures;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ReleaseTimes;
import org.psishop.study.Study;
import org.psishop.tuning.internal.PolicyRanking;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.checks.Targets;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Ranking;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.result.Warning;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/** What a tuning advises about today's settings, the floor's rule and on-time shares. */
class AdviceTest {
  private static final Sampling SAMPLING = Sampling.of(1).withReplications(600);
  private static final SearchPlan QUICK = SearchPlan.DEFAULT.withBudget(3_000L);
  private static final String CHEAP_BACKLOG =
      """
      product,route,holding_cost,backlog_cost,demand,due_min,due_max,wip_cap,release_lead
      A,Saw:3 > Mill:6,4,2,0.06,40,80,9,45
      B,Mill:7,3,2,0.04,40,80,9,45
      """;

  @Test
  void todaysSettingsAreKeptIfNothingClearlyBeatsThem() {
    Scenario example = Fixtures.example("example-3");
    Scenario atItsBest =
        new Scenario(
            "best",
            example.shop(),
            example.demand(),
            null,
            null,
            Fixtures.bestKnown(example),
            example.goals(),
            false,
            Map.of());
    TuneResult result = tune(atItsBest, QUICK.withBudget(60L));

    assertThat(result.tuned().policy()).isEqualTo(atItsBest.today());
    assertThat(result.baseline().saving().amount()).isEqualTo(new Interval(0, 0.0));
    assertThat(result.rejected().saving().amount().high()).isNegative();
    assertThat(result.warnings())
        .extracting(Warning::kind)
        .contains("no_saving")
        .doesNotContain("on_time_falls");
  }

  @Test
  void tuningForAnotherRuleLeavesTodayAsItIs() {
    Scenario fifo = Fixtures.products(CHEAP_BACKLOG).withDispatch(DispatchRule.named("fifo"));
    TuneResult asToday = tune(fifo, QUICK);
    TuneResult bySpt = tune(fifo, QUICK.with(PolicyKind.PAPER, DispatchRule.named("spt")));

    assertThat(asToday.tuned().values().dispatch()).isEqualTo("fifo");
    assertThat(bySpt.tuned().values().dispatch()).isEqualTo("spt");
    assertThat(bySpt.baseline().figures()).isEqualTo(asToday.baseline().figures());
    assertThat(bySpt.baseline().figures().values().dispatch()).isEqualTo("fifo");
  }

  @Test
  void aFallInOnTimeShareIsNamedAndCanBeRuledOut() {
    Scenario shop = Fixtures.products(CHEAP_BACKLOG);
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
    Scenario shop =
        Fixtures.products(CHEAP_BACKLOG.replace(",9,45", ",9,12")).withOnTimeTarget(0.9);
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
    Scenario anyMoment = Fixtures.products(CHEAP_BACKLOG.replace(",2,0.0", ",20,0.0"));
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
