package org.psishop.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.psishop.internal.files.Bundle;
import org.psishop.internal.files.ScenarioReader;
import org.psishop.internal.planning.Overview;
import org.psishop.scenario.Scenario;

/** A scenario that was read, with what is needed to read other files in its manner. */
record Upload(
    Bundle bundle,
    List<Map.Entry<String, String>> columns,
    List<Map.Entry<String, String>> settings,
    Scenario scenario,
    Overview overview,
    List<String> notes,
    List<ScenarioReader.Unmapped> unmapped) {
  static ScenarioReader reader(
      List<Map.Entry<String, String>> columns,
      List<Map.Entry<String, String>> settings,
      Consumer<String> notes) {
    return new ScenarioReader(
        columns,
        settings.stream()
            .map(
                entry ->
                    new ScenarioReader.Assignment(
                        "setting " + entry.getKey(), entry.getKey(), entry.getValue()))
            .toList(),
        notes);
  }

  /**
   * The scenario as a command line would name it, with its files in a folder if there are several.
   */
  List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                bundle.sources().size() == 1 && !bundle.sources().get(0).name().contains("/")
                    ? bundle.sources().get(0).name()
                    : bundle.name()));
    columns.forEach(
        entry -> arguments.addAll(List.of("--column", entry.getKey() + "=" + entry.getValue())));
    settings.forEach(
        entry -> arguments.addAll(List.of("--set", entry.getKey() + "=" + entry.getValue())));
    return arguments;
  }
}
