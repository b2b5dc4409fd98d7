package org.psishop.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.TextFormat;
import org.psishop.app.internal.view.View;
import org.psishop.research.internal.StudyFolder;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.search.Progress;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Gives every command a terminal, and prints its result as text or as JSON. */
abstract class BaseCommand implements Callable<Integer> {
  static final String SCENARIO =
      "An ERP's order list; a scenario as a CSV file, a folder or a workbook; or order-list, plant,"
          + " workshop, or example-1 to example-5.";

  private static final String WARNING = "warning: ";

  @ParentCommand Main main;

  @Option(names = "--json", order = 90, description = "Print one JSON object.")
  boolean json;

  @Option(
      names = "--quiet",
      order = 91,
      description = "Show no progress and no notes, only warnings.")
  boolean quiet;

  void note(String text) {
    if (!quiet || text.startsWith(WARNING)) main.terminal.note(CommandLineAdvice.of(text));
  }

  Progress progress() {
    return main.terminal.progress(quiet);
  }

  void show(Object result, View view) {
    main.terminal.print(json ? Json.pretty(Json.document(result)) : TextFormat.TEXT.of(view));
  }

  void write(OutputFolder folder, Map<String, byte[]> files) {
    folder.write(files);
    noteWritten(folder, files);
  }

  void writeResult(OutputFolder folder, Map<String, byte[]> files) {
    new ResultFolder(folder, text -> note(WARNING + text)).write(files);
    noteWritten(folder, files);
  }

  void writeTrace(OutputFolder folder, Map<String, byte[]> files) {
    new ResultFolder(folder, text -> note(WARNING + text)).writeTrace(files);
    noteWritten(folder, files);
  }

  private void noteWritten(OutputFolder folder, Map<String, byte[]> files) {
    note("wrote " + String.join(", ", files.keySet()) + " in " + folder.path());
  }

  /**
   * Checks before a long run that its results can be written, and would not spoil a scenario or a
   * study.
   */
  static OutputFolder folder(Path path, List<Path> inputs, Collection<String> names) {
    OutputFolder folder = new OutputFolder(path, inputs, names);
    if (folder.isInput(path) && names.stream().anyMatch(ScenarioFiles::isTable))
      throw new InputException(
          path.toString(),
          "is the scenario's own folder, where these files would be read as its tables; choose"
              + " another");
    if (names.contains("result.json")) StudyFolder.refuseIfTaken(folder);
    return folder;
  }
}
