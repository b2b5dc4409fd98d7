package org.psishop.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;

/** Lets a command write a scenario's tables, as a folder of CSV files or as one workbook. */
abstract class TablesCommand extends BaseCommand {
  static final String TARGET = "A folder for CSV files, or a file that ends in .xlsx.";

  /** Tables that someone may have edited are never overwritten, nor mixed with new ones. */
  void writeTables(Scenario scenario, Path target, List<Path> inputs) {
    writeTables(scenario, target, inputs, Map.of());
  }

  /** The same, with further files if the target is a folder. */
  void writeTables(Scenario scenario, Path target, List<Path> inputs, Map<String, byte[]> beside) {
    List<Grid> tables = ScenarioTables.of(scenario);
    boolean workbook = isWorkbook(target);
    Path path = workbook ? requireNonNullElse(target.getParent(), Path.of(".")) : target;
    Map<String, byte[]> files =
        workbook
            ? Map.of(target.getFileName().toString(), Spreadsheets.xlsx(tables))
            : Spreadsheets.csvFiles(tables);
    if (!workbook) files.putAll(beside);
    OutputFolder folder = folder(path, inputs, files.keySet());
    ScenarioTables.refuseToReplace(path, files, !workbook);
    write(folder, files);
    if (json) main.terminal.print(Json.pretty(Json.document(Map.of("files", files.keySet()))));
  }

  static boolean isWorkbook(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }
}
