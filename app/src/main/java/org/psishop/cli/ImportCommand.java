package org.psishop.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.lists.Imported;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.result.Warning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns an ERP's exports into a scenario that a planner can edit. */
@Command(
    name = "import",
    description = "Make a scenario from an ERP's exports. Run again, it keeps your edits.",
    footer = {"", "Example: psishop import order-list --out my-shop"})
final class ImportCommand extends BaseCommand {
  /** Reading a larger scenario back would make its import take half as long again. */
  private static final int MOST_ORDERS_READ_BACK = 5_000;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "An order list, with any files of operations, reports, routings and work centres.")
  List<String> names = List.of();

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "Write the scenario's tables and open.csv here.")
  Path out;

  @Mixin ReadingOptions input;

  private record Result(
      @JsonUnwrapped Imported imported, List<String> files, List<Warning> warnings) {}

  @Override
  public Integer call() {
    ScenarioReader reader = input.reader(this::note);
    Imported imported = reader.importInto(ScenarioFiles.ofExports(names), out);
    List<String> files =
        imported.files().keySet().stream().filter(name -> !name.contains("/")).toList();
    List<Warning> warnings = Warning.join(CommandLineAdvice.warningsOf(reader), guesses(imported));
    note("wrote " + String.join(", ", files) + " in " + out);
    show(
        new Result(imported, files, warnings),
        PlanningViews.of(imported, out.toString(), warnings));
    return 0;
  }

  /** A mistake among the planner's edits does not undo the import. */
  private List<Warning> guesses(Imported imported) {
    if (imported.openOrders() + imported.finishedOrders() > MOST_ORDERS_READ_BACK)
      return List.of(
          new Warning(
              "assumed",
              List.of(),
              "What no file gives is assumed and marked, such as hours, machine counts and costs."
                  + " To see which guess to correct first, run: psishop check "
                  + Wording.forAShell(out.toString())));
    try {
      return CaveatWarnings.of(ScenarioReader.silent().read(ScenarioFiles.at(out)));
    } catch (InputException e) {
      return List.of(
          new Warning(
              "unreadable",
              List.of(),
              "The scenario cannot be tuned yet: " + CommandLineAdvice.of(e).errors().get(0)));
    }
  }
}
