package org.psishop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.app.internal.view.TuneView;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.study.Study;
import org.psishop.study.Tuning;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.ShopChange;
import org.psishop.tuning.internal.Tuner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tunes a scenario's release settings, and prints or writes the result. */
@Command(
    name = "tune",
    description = "Find the release settings with the lowest cost.",
    footer = {"", "Example:  psishop tune my-shop.csv --out results"})
final class TuneCommand extends BaseCommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO)
  String name;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR",
      description = "Write parameters.csv, result.json and report.html here.")
  @Nullable Path out;

  @Option(names = "--xlsx", order = 2, description = "With --out, also write parameters.xlsx.")
  boolean xlsx;

  @Option(
      names = "--policy",
      order = 3,
      paramLabel = "NAME",
      description = "paper (default), workload, urgency, lums-cor, conwip or arrival.")
  PolicyKind policy = PolicyKind.PAPER;

  @Option(
      names = "--dispatch",
      order = 4,
      paramLabel = "RULE",
      description =
          "Tune for another rule than today's: edd, fifo, spt, odd, mdd, modd, cr, slack, atc or"
              + " atcs.")
  @Nullable DispatchRule dispatch;

  @Option(
      names = "--keep",
      order = 6,
      paramLabel = "FILE",
      description = "A parameters table whose filled cells stay fixed. Blank ones are tuned.")
  @Nullable Path keep;

  @Option(names = "--explain", order = 5, description = "Print the cost of moving each setting.")
  boolean explain;

  @Option(
      names = "--frontier",
      order = 7,
      description = "Also show what each higher on-time share costs, with settings for each.")
  boolean frontier;

  @Option(
      names = "--orders",
      order = 20,
      paramLabel = "FILE",
      description = "An order history, in place of the scenario's demand.")
  @Nullable Path orders;

  @Option(
      names = "--holdout",
      order = 21,
      paramLabel = "WEEKS",
      description = "Keep the history's last weeks out of tuning, and backtest on them.")
  int holdout;

  @Mixin SearchOptions search;
  @Mixin ChangeOptions changes;
  @Mixin InputOptions input;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    if (xlsx && out == null) throw new InputException("--xlsx", "needs --out");
    ScenarioFiles scenarioFiles = ScenarioFiles.locate(name, this::note);
    ScenarioReader reader = input.reader(this::note);
    ShopChange change = changes.change();
    Scenario read = reader.read(scenarioFiles, orders == null ? null : Source.read(orders), false);
    Scenario scenario = search.withTarget(change.applyTo(read));
    KeptSettings kept =
        keep == null ? KeptSettings.NONE : reader.readKept(Source.read(keep), scenario.shop());
    // A workbook from an earlier run must not stay behind with other settings in it.
    boolean workbook = xlsx || (out != null && Files.isRegularFile(out.resolve("parameters.xlsx")));
    List<String> names =
        TuneFiles.NAMES.stream().filter(file -> workbook || !file.endsWith(".xlsx")).toList();
    List<Path> inputs = new ArrayList<>(scenarioFiles.paths());
    if (orders != null) inputs.add(orders);
    if (keep != null) inputs.add(keep);
    List<String> outputs = new ArrayList<>(names);
    if (frontier) outputs.addAll(TuneFiles.FRONTIER);
    OutputFolder folder = out == null ? null : folder(out, inputs, outputs);
    Study study =
        run.applyTo(search.study(scenario, reader)).policy(policy).holdout(holdout).keep(kept);
    if (dispatch != null) study = study.dispatch(dispatch);
    if (frontier) study = study.frontier();
    main.terminal.catchInterrupt();
    Tuning tuning = study.watch(progress()::keepGoing).tune();
    Tuner.Tuned tuned = Internals.behind(tuning, Tuner.Tuned.class);
    show(tuned.result(), new TuneView(tuned.result()).summary(explain));
    if (folder != null)
      writeResult(folder, TuneFiles.of(names, tuned, () -> TuneView.report(tuned, main.arguments)));
    return tuning.cancelled() ? 1 : 0;
  }
}
