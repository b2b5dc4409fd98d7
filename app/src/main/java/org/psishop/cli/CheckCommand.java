package org.psishop.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.files.Bundle;
import org.psishop.internal.files.ScenarioReader;
import org.psishop.internal.planning.Overview;
import org.psishop.internal.result.Warning;
import org.psishop.internal.table.Source;
import org.psishop.internal.view.PlanningViews;
import org.psishop.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
            Bundle.locate(name, this::note), orders == null ? null : Source.read(orders), false);
    Overview overview =
        Overview.of(changes.change().applyTo(scenario), Warning.ofInput(reader.warnings()));
    show(overview, PlanningViews.of(overview));
    return 0;
  }
}
