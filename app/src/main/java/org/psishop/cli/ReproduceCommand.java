package org.psishop.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.research.internal.Experiment;
import org.psishop.research.internal.FunctionTables;
import org.psishop.research.internal.StudyFolder;
import org.psishop.research.internal.Table3;
import org.psishop.research.internal.Table4;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reruns a table of the paper, and shows it beside the published figures. */
@Command(
    name = "reproduce",
    description = "Rerun a table of the paper, beside its published figures.",
    footer = {"", "Example:  psishop reproduce table4 --out table4"})
final class ReproduceCommand extends ResearchCommand {
  private static final List<String> TABLES = List.of("table1", "table2", "table3", "table4");

  @Parameters(paramLabel = "TABLE", description = "table1, table2, table3 or table4.")
  String table;

  @Option(names = "--runs", order = 1, paramLabel = "N", description = "Default: 20.")
  int runs = 20;

  @Option(
      names = "--budget",
      order = 2,
      paramLabel = "N",
      description = "The most evaluations per run. Default: 3000 for table4, else 20000.")
  @Nullable Long budget;

  @Override
  public Integer call() {
    if (!TABLES.contains(table))
      throw new InputException(
          "", "unknown table " + Names.quoted(table) + "; choose from " + Names.list(TABLES));
    OutputFolder folder = outFolder(List.of());
    if (table.equals("table4")) {
      Experiment experiment =
          Table4.experiment(runs, requireNonNullElse(budget, 3_000L), run.seed, run.replications);
      publish(Table4.publish(experiment, conduct(experiment, folder)), folder);
      return 0;
    }
    if (master != null)
      throw new InputException(
          "--master", table + " takes seconds, and always runs on this machine");
    FunctionTables functions =
        new FunctionTables(
            runs, requireNonNullElse(budget, 20_000L), run.seed, run.sampling().threads());
    if (folder != null) StudyFolder.refuseIfTaken(folder);
    publish(
        table.equals("table1")
            ? functions.table1()
            : table.equals("table2") ? functions.table2() : Table3.publish(),
        folder);
    return 0;
  }
}
