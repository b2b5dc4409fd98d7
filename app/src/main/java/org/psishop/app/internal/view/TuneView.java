package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Timelines;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Expected;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Timeline;
import org.psishop.tuning.internal.result.TuneResult;

/** Builds the views of a tuning that a planner reads. */
public final class TuneView {
  private static final int NAMED_SETTINGS = 3;
  private static final int PROGRESS_DIVISOR = 10;

  /** A report shows a setting if moving it surely changes the cost by this share. */
  private static final double CLEAR_SHARE = 0.005;

  private static final int MOST_CURVES = 8;

  private final TuneResult result;
  private final double cost;
  private final Advice advice;

  private record Point(long replications, Interval extraCost) {}

  private record ChartData(
      Timeline timeline, List<Point> progress, List<TuneResult.Curve> clearCurves) {}

  public TuneView(TuneResult result) {
    this.result = result;
    advice = new Advice(result);
    cost = result.tuned().cost().mean();
  }

  /** For a terminal: the settings first, so that the verdict stays in sight below a long table. */
  public View summary(boolean explain) {
    View view =
        withSettings(
            new View()
                .heading(
                    result.setup().scenario()
                        + ": "
                        + settingsTitle().toLowerCase(Locale.ROOT)
                        + earlyStopNote()));
    if (!result.tuned().values().namedSettings().isEmpty()) view.text(legend());
    FrontierView.inSummary(view, result).table(advice.costs());
    advice.headline().forEach(view::decision);
    view.text(advice.supportingLines()).text(checks()).text(mattersMost());
    return (explain ? view.table(sensitivityTable(result.checks().sensitivity())) : view)
        .warningsOfTheResult(result.warnings());
  }

  public static Report report(Tuner.Tuned tuned, List<String> arguments) {
    TuneResult result = tuned.result();
    Evaluator fewer =
        tuned
            .evaluator()
            .withReplications(Math.max(2, tuned.evaluator().replications() / PROGRESS_DIVISOR));
    double[] proposed = fewer.costs(List.of(result.tuned().policy()))[0];
    double[][] costs = fewer.costs(tuned.steps().stream().map(Tuner.Step::policy).toList());
    List<Point> progress =
        IntStream.range(0, costs.length)
            .mapToObj(
                i ->
                    new Point(
                        tuned.steps().get(i).replications(),
                        CostDifference.increase(proposed, costs[i]).amount()))
            .toList();
    TuneView view = new TuneView(result);
    ChartData charts =
        new ChartData(
            Timelines.of(tuned.evaluator(), result.tuned().policy()), progress, view.clearCurves());
    return Report.of(
        "Release settings for " + result.setup().scenario(),
        view.fullReport(!progress.isEmpty()),
        Json.document(result, charts),
        arguments,
        result.setup().seed());
  }

  private View fullReport(boolean searched) {
    View view =
        new View()
            .decision(String.join(" ", advice.headline()))
            .warnings(result.warnings())
            .text(advice.supportingLines());
    withSettings(view.heading(settingsTitle()).text(legend())).table(advice.costs());
    FrontierView.inReport(view, result);
    if (!checks().isEmpty()) view.heading("Checks").text(checks());
    ViewFragments.withCharts(view, result.tuned(), result.setup());
    if (!result.checks().sensitivity().isEmpty())
      addSensitivity(view.heading("Which settings matter"));
    if (!searched) return view;
    return view.heading("The search")
        .text(
            "The method "
                + result.effort().method()
                + " searched for "
                + Formats.count(result.effort().replicationsUsed())
                + " replications"
                + earlyStopNote()
                + ".")
        .chart(
            "progress",
            "Cost of the best settings so far, above that of the "
                + settingsTitle().toLowerCase(Locale.ROOT));
  }

  private String settingsTitle() {
    return result.rejected() == null ? "Proposed settings" : "Settings to keep";
  }

  private String legend() {
    return SettingsText.legend(result.tuned().values(), result.setup());
  }

  private String earlyStopNote() {
    if (result.effort().interrupted()) return " (interrupted: the best so far)";
    return result.effort().timedOut() ? " (stopped at the time limit)" : "";
  }

  private View withSettings(View view) {
    TuneResult.Baseline baseline = result.baseline();
    boolean changes = result.rejected() == null;
    return ViewFragments.withShopSettings(
        view.table(
            ViewFragments.settings(
                result.setup(),
                result.tuned().values(),
                onTime(result.expected()),
                changes && baseline.name().equals("today") ? baseline.figures().values() : null,
                changes ? onTime(baseline.expected()) : null)),
        result.tuned().values());
  }

  private static List<@Nullable Double> onTime(Expected expected) {
    return expected.products().stream()
        .map(own -> own.onTime() == null ? null : own.onTime().mean())
        .toList();
  }

  /** Where nothing changes, there is no saving to check. */
  private List<String> checks() {
    if (result.rejected() != null) return List.of();
    List<String> lines = new ArrayList<>();
    CostDifference onHistory = result.savingOnHistory();
    if (onHistory != null)
      lines.add(
          "On the history that tuning saw, the saving is "
              + onHistory.share().percent(1)
              + ". The figures that follow take that history as typical too.");
    TuneResult.Backtest replay = result.checks().backtest();
    if (replay != null) {
      lines.add(
          "Backtest on "
              + Formats.count(replay.orders())
              + " actual orders: "
              + ViewFragments.cost(replay.tuned())
              + " tuned ("
              + Formats.percent(replay.tunedOnTime())
              + " on time), "
              + ViewFragments.cost(replay.baseline())
              + " with "
              + result.baseline().label()
              + " ("
              + Formats.percent(replay.baselineOnTime())
              + "); saving "
              + replay.saving().share().percent(1)
              + ". "
              + (replay.seenByTuning()
                  ? "The tuning has seen these orders: --holdout gives a true test."
                  : "These orders were held out of the tuning."));
    }
    TuneResult.LongRun longRun = result.checks().longRun();
    if (longRun != null)
      lines.add(
          "Over "
              + Phrases.duration(longRun.horizon(), result.setup())
              + " the saving is "
              + longRun.saving().share().percent(1)
              + (longRun.growing().isEmpty() ? ", and no product's backlog keeps growing." : "."));
    else if (!result.effort().interrupted())
      lines.add("The horizon is too close to its limit for a long-run check.");
    List<String> changes =
        result.checks().demandChanges().stream()
            .map(
                change ->
                    change.saving().share().percent(1)
                        + " at "
                        + Math.round(100 * change.factor())
                        + "% of the demand")
            .toList();
    if (!changes.isEmpty()) lines.add("The saving is " + String.join(", and ", changes) + ".");
    return lines;
  }

  private List<String> mattersMost() {
    if (result.checks().sensitivity().isEmpty()) return List.of();
    List<String> names =
        result.checks().sensitivity().stream()
            .filter(curve -> curve.weight() > 0)
            .limit(NAMED_SETTINGS)
            .map(curve -> curve.setting() + (curve.owner() == null ? "" : " of " + curve.owner()))
            .toList();
    return List.of(
        names.isEmpty()
            ? "No single setting clearly changes the cost when it moves a little."
            : "Settings that matter most: " + String.join(", ", names) + ".");
  }

  /** The curves of the other settings are mostly noise. */
  private List<TuneResult.Curve> clearCurves() {
    return result.checks().sensitivity().stream()
        .filter(curve -> curve.weight() > CLEAR_SHARE * cost)
        .limit(MOST_CURVES)
        .toList();
  }

  private void addSensitivity(View view) {
    List<TuneResult.Curve> clear = clearCurves();
    int all = result.checks().sensitivity().size();
    if (!clear.isEmpty())
      view.text(mattersMost())
          .chart("curves", "Extra cost when one setting moves and all others stay")
          .table(sensitivityTable(clear));
    if (clear.size() < all)
      view.text(
          "Left out: "
              + (all - clear.size())
              + " of "
              + Formats.counted(all, "setting")
              + (clear.size() == MOST_CURVES
                  ? ", whose moves matter less than these."
                  : ", where no small move clearly changes the cost by "
                      + Formats.percent(CLEAR_SHARE)
                      + " or more."));
  }

  private Grid sensitivityTable(List<TuneResult.Curve> curves) {
    Grid grid =
        Grid.of(
            "Extra cost per " + result.setup().timeUnit() + " of moving one setting",
            "setting",
            "of",
            "value",
            "down to",
            "extra cost",
            "up to",
            "extra cost");
    Function<Optional<TuneResult.Move>, String> value =
        move -> move.map(own -> Formats.plain(own.value())).orElse("-");
    Function<Optional<TuneResult.Move>, String> extra =
        move -> move.map(own -> own.extraCost().text(Formats.decimalsFor(cost))).orElse("-");
    curves.forEach(
        curve ->
            grid.add(
                curve.setting(),
                requireNonNullElse(curve.owner(), "the shop"),
                curve.value(),
                value.apply(curve.down()),
                extra.apply(curve.down()),
                value.apply(curve.up()),
                extra.apply(curve.up())));
    return grid;
  }
}
