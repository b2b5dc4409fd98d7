package org.psishop.app.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.files.Reading;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.Overview;
import org.psishop.scenarios.internal.ReadOptions;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tuning.internal.Internals;

/**
 * Holds an uploaded scenario, with the column mappings and settings needed to read further files
 * the same way.
 */
record Upload(
    ScenarioFiles scenarioFiles,
    List<Map.Entry<String, String>> columns,
    List<Map.Entry<String, String>> settings,
    Scenario scenario,
    List<String> inputWarnings,
    Overview overview,
    List<String> notes,
    List<ScenarioReader.Unmapped> unmapped) {
  static ScenarioReader reader(
      List<Map.Entry<String, String>> columns,
      List<Map.Entry<String, String>> settings,
      Consumer<String> notes) {
    Reading reading =
        reading(columns, settings).notesTo(note -> notes.accept(CommandLineAdvice.of(note)));
    return Internals.behind(reading, ReadOptions.class).reader();
  }

  /** It drops its notes. */
  static Reading reading(
      List<Map.Entry<String, String>> columns, List<Map.Entry<String, String>> settings) {
    Reading reading = Reading.plain().notesTo(note -> {});
    for (Map.Entry<String, String> column : columns)
      reading = reading.column(column.getKey(), column.getValue());
    for (Map.Entry<String, String> setting : settings)
      reading = reading.set(setting.getKey(), setting.getValue());
    return reading;
  }

  /**
   * The scenario as a command line would name it, with its files in a folder if there are several.
   */
  List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                scenarioFiles.sources().size() == 1
                        && !scenarioFiles.sources().get(0).name().contains("/")
                    ? scenarioFiles.sources().get(0).name()
                    : scenarioFiles.name()));
    arguments.addAll(CommandLineAdvice.readingOptions(columns, settings));
    return arguments;
  }
}
