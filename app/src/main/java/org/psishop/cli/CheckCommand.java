package org.psishop.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.files.ScenarioCheck;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.Overview;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tuning.internal.Internals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a scenario was read, with its loads and warnings. */
@Command(
    name = "check",
    description = "Show what was understood, each machine's load, and every problem.",
    footer = {"", "Example:  psishop check my-plant.xlsx"})
final class CheckCommand extends BaseCommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO)
  String name;

  @Option(
      names = "--orders",
      order = 1,
      paramLabel = "FILE",
      description = "An order history, in place of the scenario's demand.")
  @Nullable Path orders;

  @Mixin ChangeOptions changes;
  @Mixin InputOptions input;

  @Override
  public Integer call() {
    ScenarioReader reader = input.reader(this::note);
    Scenario scenario =
        reader.read(
            ScenarioFiles.locate(name, this::note),
            orders == null ? null : Source.read(orders),
            false);
    ScenarioCheck check =
        ScenarioCheck.of(changes.change().applyTo(scenario), CommandLineAdvice.warningsOf(reader));
    Overview overview = Internals.behind(check, Overview.class);
    show(overview, PlanningViews.of(overview));
    return 0;
  }
}
