package org.psishop.scenarios.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.lists.Imported;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.text.internal.Warning;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.checks.CaveatWarnings;

/** Says what an import wrote, and which of its guesses to correct first. */
public record ImportResult(
    @JsonUnwrapped Imported imported, List<String> files, List<Warning> warnings) {
  /** Reading a larger scenario back would make its import take half as long again. */
  private static final int MOST_ORDERS_READ_BACK = 5_000;

  /** Imports the exports into the folder. */
  public static ImportResult of(ScenarioReader reader, ScenarioFiles exports, Path folder) {
    Imported imported = reader.importInto(exports, folder);
    return new ImportResult(
        imported,
        imported.files().keySet().stream().filter(name -> !name.contains("/")).toList(),
        Warning.join(Warning.ofInput(reader.warnings()), guesses(imported, folder)));
  }

  /** A mistake among the planner's edits does not undo the import. */
  private static List<Warning> guesses(Imported imported, Path folder) {
    if (imported.openOrders() + imported.finishedOrders() > MOST_ORDERS_READ_BACK)
      return List.of(
          new Warning(
              "assumed",
              List.of(),
              "What no file gives is assumed and marked, such as hours, machine counts and costs."
                  + " To see which guess to correct first, run: psishop check "
                  + Wording.forAShell(folder.toString())));
    try {
      return CaveatWarnings.of(ScenarioReader.silent().read(ScenarioFiles.at(folder)));
    } catch (InputException e) {
      return List.of(
          new Warning(
              "unreadable", List.of(), "The scenario cannot be tuned yet: " + e.errors().get(0)));
    }
  }
}
