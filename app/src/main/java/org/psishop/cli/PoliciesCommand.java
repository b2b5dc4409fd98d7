package org.psishop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.study.Study;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.result.Ranking;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tunes and ranks the kinds of policy under each dispatch rule. */
@Command(
    name = "policies",
    description = "Tune every policy under every dispatch rule, and rank them.",
    footer = {"", "Example:  psishop policies example-2 --dispatch edd,atc"})
final class PoliciesCommand extends BaseCommand {

  @Parameters(paramLabel = "SCENARIO", description = SCENARIO)
  String name;

  @Option(
      names = "--policy",
      order = 1,
      split = ",",
      paramLabel = "NAME",
      description = "Some of paper, workload, urgency, lums-cor, conwip and arrival. Default: all.")
  List<PolicyKind> kinds = new ArrayList<>();

  @Option(
      names = "--dispatch",
      order = 2,
      split = ",",
      paramLabel = "RULE",
      description =
          "Some of edd, fifo, spt, odd, mdd, modd, cr, slack, atc and atcs. Default: all.")
  List<DispatchRule> rules = new ArrayList<>();

  @Option(
      names = "--out",
      order = 3,
      paramLabel = "DIR",
      description = "Write the best policy's parameters.csv, and result.json, here.")
  @Nullable Path out;

  @Mixin SearchOptions search;
  @Mixin ChangeOptions changes;
  @Mixin InputOptions input;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    ScenarioFiles scenarioFiles = ScenarioFiles.locate(name, this::note);
    ScenarioReader reader = input.reader(this::note);
    Scenario scenario = search.withTarget(changes.change().applyTo(reader.read(scenarioFiles)));
    OutputFolder folder =
        out == null ? null : folder(out, scenarioFiles.paths(), TuneFiles.OF_RANKING);
    Study study = run.applyTo(search.study(scenario, reader)).watch(progress()::keepGoing);
    main.terminal.catchInterrupt();
    Ranking ranking = Internals.behind(study.rank(kinds, rules), Ranking.class);
    show(ranking, PlanningViews.of(ranking));
    if (folder != null) writeResult(folder, TuneFiles.of(scenario, ranking));
    return ranking.interrupted() ? 1 : 0;
  }
}
