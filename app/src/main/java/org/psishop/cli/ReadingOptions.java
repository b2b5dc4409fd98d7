package org.psishop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.psishop.app.internal.view.NameValue;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.Assignment;
import picocli.CommandLine.Option;

/** Holds the options for how any table is read. */
class ReadingOptions {
  @Option(
      names = "--set",
      order = 52,
      paramLabel = "NAME=VALUE",
      description = "Override a row of the settings table, such as date_order=dmy.")
  List<NameValue> settings = new ArrayList<>();

  @Option(
      names = "--column",
      order = 53,
      paramLabel = "NAME=HEADER",
      description = "Name your own header for a column, such as product=Art.-Nr.")
  List<NameValue> columns = new ArrayList<>();

  @Option(
      names = "--skip-bad-rows",
      order = 54,
      description = "Leave out orders or reports that cannot be used, and count them.")
  boolean skipBadRows;

  ScenarioReader reader(Consumer<String> notes) {
    return new ScenarioReader(mapping(), assignments(), notes);
  }

  List<Map.Entry<String, String>> mapping() {
    return columns.stream().map(NameValue::entry).toList();
  }

  List<Assignment> assignments() {
    List<Assignment> all = new ArrayList<>();
    settings.forEach(
        pair -> all.add(new Assignment("--set " + pair.name(), pair.name(), pair.value())));
    all.addAll(ownAssignments());
    if (skipBadRows) all.add(new Assignment("--skip-bad-rows", "skip_bad_rows", "yes"));
    return all;
  }

  /** The settings that a subclass has options for. */
  List<Assignment> ownAssignments() {
    return List.of();
  }
}
