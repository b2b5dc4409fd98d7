package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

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

  /** Unless told where to cut, the test learns from this share of the orders. */
  private static final double FIRST_PART = 2.0 / 3;

  /**
   * Holds a learned shop.
   *
   * @param open the orders that were open at the cut, or null if there was none
   */
  public record Learned(Scenario scenario, @Nullable Grid open, LearnResult result) {}

  private Learner() {}

  /** With {@code until}, a time of the log, the scenario is learned from what came before it. */
  public static Learned learn(Log log, @Nullable Double until) {
    Span window = LogWindow.of(log);
    if (until != null && until <= window.from())
      throw new InputException(
          "option 'until'", "is not after the log's first start, so nothing is left to learn from");
    Candidate ofAll = until == null ? Candidate.best(log, window) : null;
    Floor whole =
        ofAll == null ? new Floor(log, window, Candidate.LONG_PAUSE) : ofAll.builder().floor;
    double cut = until != null ? until : usualCut(whole);
    Candidate early =
        cut <= window.from() ? null : Candidate.best(LogWindow.until(log, cut), window);
    Candidate model = ofAll != null ? ofAll : requireNonNull(early);
    ScenarioBuilder builder = model.builder();
    LearnResult.Prediction prediction =
        early == null ? null : OutOfSample.of(whole, early.builder(), cut, early.choosing());
    Verdict verdict = Verdict.of(model.fit(), prediction);
    Floor floor = builder.floor;
    OpenAtCut open = until == null ? null : new OpenAtCut(whole, builder, model.jobs(), until);
    Scenario scenario =
        builder.build(
            log.file(),
            model.jobs().stream()
                .map(job -> open == null ? ModelOrder.of(job, floor.clock) : open.orderOf(job))
                .toList(),
            model.choosing());
    return new Learned(
        scenario.withCaveats(scenario.caveats().withFit(verdict.grade())),
        open == null ? null : open.table(),
        new LearnResult(
            log.file(),
            log.unit().label(),
            floor.clock.cell(floor.window.from()),
            floor.clock.cell(floor.window.to()),
            log.rows(),
            Findings.of(builder, model.jobs().size(), model.choosing()),
            model.fit(),
            prediction,
            verdict,
            Findings.assumptions(floor),
            open == null ? List.of() : open.warnings()));
  }

  private static double usualCut(Floor floor) {
    double cut =
        Sample.of(floor.jobs.stream().mapToDouble(job -> job.first().loggedStart))
            .quantile(FIRST_PART);
    return floor.clock.dated
        ? Math.floor(cut / ShopClock.DAY) * ShopClock.DAY
        : Math.rint(1e3 * cut) / 1e3;
  }
}
