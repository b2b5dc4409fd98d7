package org.psishop.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.PlanView;
import org.psishop.optimizer.internal.Workers;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.DayPlanner;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.output.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description =
        "Plan the day: what goes in, what each machine runs, and when each order will finish.",
    footer = {
      "",
      "Example:  psishop plan plant --orders open.csv --now \"2026-07-06 06:00\" --down"
          + " Mill=Thursday"
    })
final class PlanCommand extends MorningCommand {
  @Option(
      names = "--out",
      order = 4,
      paramLabel = "DIR",
      description = "Write plan.html, plan.xlsx and plan.json here.")
  @Nullable Path out;

  @Override
  public Integer call() {
    ScenarioFiles files = ScenarioFiles.locate(open.name, this::note);
    Morning morning = morning(files);
    OutputFolder folder = out == null ? null : folder(out, open.inputs(files), PlanView.FILES);
    DayPlan plan = DayPlanner.plan(morning, whatIf.read(morning), run.sampling());
    PlanView view = new PlanView(plan);
    show(plan, view.summary());
    if (folder != null) write(folder, files(view));
    return 0;
  }

  /** A large plan's files take about as long as its runs, so they are made side by side. */
  private Map<String, byte[]> files(PlanView view) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (Workers workers = new Workers(run.sampling().threads())) {
      List<byte[]> made =
          workers.map(
              PlanView.FILES.size(), file -> view.file(PlanView.FILES.get(file), main.arguments));
      for (int file = 0; file < made.size(); file++)
        files.put(PlanView.FILES.get(file), made.get(file));
    }
    return files;
  }
}
