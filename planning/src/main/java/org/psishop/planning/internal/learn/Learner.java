package org.psishop.planning.internal.learn;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.log.Log;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Span;
import org.psishop.tables.internal.output.Grid;

/**
 * Turns a log into a scenario, holds that against the log, and tests it on orders that it has not
 * seen.
 */
public final class Learner {
  /**
   * A scenario keeps the latest orders with this many operations, so that its tables stay within
   * their limits.
   */
  static final int MOST_OPERATIONS = 120_000;

  /** Unless told where to cut, the test learns from this share of the orders. */
  private static final double FIRST_PART = 2.0 / 3;

  /** Orders choose their machines if that makes no figure of the fit worse by more than this. */
  private static final double AS_GOOD = 0.03;

  /**
   * Holds a learned shop.
   *
   * @param open the orders that were open at the cut, or null if there was none
   */
  public record Learned(Scenario scenario, @Nullable Grid open, LearnResult result) {}

  /** Holds one way to model the orders, and how it fits. */
  private record Variant(List<Job> jobs, boolean choosing, Fit fit) {}

  private Learner() {}

  /** With {@code until}, a time of the log, the scenario is learned from what came before it. */
  public static Learned learn(Log log, @Nullable Double until) {
    Span window = LogWindow.of(log);
    if (until != null && until <= window.from())
      throw new InputException(
          "option 'until'", "is not after the log's first start, so nothing is left to learn from");
    Floor whole = new Floor(log, window);
    double cut = until != null ? until : usualCut(whole);
    ScenarioBuilder early =
        cut <= window.from()
            ? null
            : new ScenarioBuilder(new Floor(LogWindow.until(log, cut), window));
    ScenarioBuilder builder = until != null && early != null ? early : new ScenarioBuilder(whole);
    Variant variant = bestVariant(builder);
    LearnResult.Prediction prediction =
        early == null ? null : OutOfSample.of(whole, early, cut, variant.choosing);
    Verdict verdict = Verdict.of(variant.fit, prediction);
    Floor floor = builder.floor;
    OpenAtCut open = until == null ? null : new OpenAtCut(whole, builder, variant.jobs, until);
    Scenario scenario =
        builder.build(
            log.file(),
            variant.jobs.stream()
                .map(job -> open == null ? ModelOrder.of(job, floor.clock) : open.orderOf(job))
                .toList(),
            variant.choosing);
    return new Learned(
        scenario.withCaveats(scenario.caveats().withFit(verdict.grade())),
        open == null ? null : open.table(),
        new LearnResult(
            log.file(),
            log.unit().label(),
            floor.clock.cell(floor.window.from()),
            floor.clock.cell(floor.window.to()),
            log.rows(),
            Findings.of(builder, variant.jobs.size(), variant.choosing),
            variant.fit,
            prediction,
            verdict,
            Findings.assumptions(floor),
            List.of()));
  }

  private static double usualCut(Floor floor) {
    double cut =
        Sample.of(floor.jobs.stream().mapToDouble(job -> job.first().loggedStart))
            .quantile(FIRST_PART);
    return floor.clock.dated
        ? Math.floor(cut / ShopClock.DAY) * ShopClock.DAY
        : Math.rint(1e3 * cut) / 1e3;
  }

  /**
   * A what-if is only right if orders can move to a machine that gains room, but a floor may choose
   * otherwise than the model.
   */
  private static Variant bestVariant(ScenarioBuilder builder) {
    Variant asLogged =
        variant(builder, JobLists.latest(builder.floor.jobs, MOST_OPERATIONS), false);
    if (builder.standIns.isEmpty()) return asLogged;
    long rows =
        asLogged.jobs.stream()
            .flatMapToInt(
                job ->
                    job.steps().stream()
                        .mapToInt(step -> 1 + builder.standIns.otherWays(job.product, step).size()))
            .asLongStream()
            .sum();
    long operations = asLogged.jobs.stream().mapToLong(job -> job.visits.size()).sum();
    Variant choosing =
        variant(
            builder,
            JobLists.latest(asLogged.jobs, (int) (MOST_OPERATIONS * operations / rows)),
            true);
    boolean asGood =
        Math.abs(choosing.fit.meanFlowTime().error())
                <= Math.abs(asLogged.fit.meanFlowTime().error()) + AS_GOOD
            && choosing.fit.busyShareError() <= asLogged.fit.busyShareError() + AS_GOOD;
    return asGood ? choosing : asLogged;
  }

  private static Variant variant(ScenarioBuilder builder, List<Job> jobs, boolean choosing) {
    Floor floor = builder.floor;
    Scenario scenario =
        builder.build(
            floor.log.file(),
            jobs.stream().map(job -> ModelOrder.of(job, floor.clock)).toList(),
            choosing);
    return new Variant(jobs, choosing, FitCheck.of(floor, jobs, scenario));
  }
}
