package org.psishop.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.planning.internal.release.DailyRelease;
import org.psishop.planning.internal.release.ReleaseList;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Warning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "release",
    description = "List the orders to release now, and why each other one waits.",
    footer = {
      "",
      "Example:  psishop release plant --params results/parameters.csv --orders open.csv --now"
          + " 2026-07-06"
    })
final class ReleaseCommand extends BaseCommand {
  @Mixin OpenOrderOptions given;

  @Option(
      names = "--out",
      order = 4,
      paramLabel = "DIR",
      description = "Write release.csv and release.xlsx here.")
  @Nullable Path out;

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    ScenarioFiles scenarioFiles = ScenarioFiles.locate(given.name, this::note);
    ScenarioReader reader = input.reader(this::note);
    OpenOrders open = reader.readOpen(scenarioFiles, given.orders(), given.now);
    Policy policy = given.policy(reader, scenarioFiles, open);
    OutputFolder folder =
        out == null
            ? null
            : folder(out, given.inputs(scenarioFiles), List.of("release.csv", "release.xlsx"));
    List<String> warnings = new ArrayList<>(reader.warnings());
    LocalDate firstDay = firstDay(scenarioFiles, open, warnings);
    ReleaseList list =
        DailyRelease.decide(open, policy, firstDay)
            .withWarningsFirst(Warning.ofInput(CommandLineAdvice.of(warnings)));
    show(list, PlanningViews.of(list));
    if (folder != null)
      write(
          folder,
          new TreeMap<>(
              Map.of(
                  "release.csv",
                  Spreadsheets.csv(list.table()),
                  "release.xlsx",
                  Spreadsheets.xlsx(List.of(list.table())))));
    return 0;
  }

  /** The day from which the scenario counts {@code release_every}, whatever orders are open. */
  private LocalDate firstDay(ScenarioFiles scenarioFiles, OpenOrders open, List<String> warnings) {
    if (!open.dated() || open.shop().releaseTimes().every() == 0)
      return open.shop().calendar().start();
    try {
      return input.reader(note -> {}).read(scenarioFiles).shop().calendar().start();
    } catch (InputException e) {
      // A mistake in the history must not hold up the morning's list.
      LocalDate fallback = ShopCalendar.periods().start();
      String warning =
          given.name
              + ": release_every is counted from "
              + fallback
              + ", which may shift the release times, because the order history cannot be read: "
              + e.errors().get(0);
      warnings.add(warning);
      note("warning: " + warning);
      return fallback;
    }
  }
}
