package org.psishop.cli;

import java.nio.file.Path;
import java.util.List;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.scenarios.internal.ImportResult;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Internals;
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

  @Override
  public Integer call() {
    ImportResult result =
        Internals.behind(input.reading(this::note).importInto(out, names), ImportResult.class);
    List<Warning> warnings =
        result.warnings().stream()
            .map(
                warning ->
                    new Warning(
                        warning.kind(), warning.about(), CommandLineAdvice.of(warning.message())))
            .toList();
    note("wrote " + String.join(", ", result.files()) + " in " + out);
    show(
        new ImportResult(result.imported(), result.files(), warnings),
        PlanningViews.of(result.imported(), out.toString(), warnings));
    return 0;
  }
}
