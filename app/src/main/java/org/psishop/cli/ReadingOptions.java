package org.psishop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.psishop.app.internal.view.NameValue;
import org.psishop.files.Reading;
import org.psishop.scenarios.internal.ReadOptions;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.tuning.internal.Internals;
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

  Reading reading(Consumer<String> notes) {
    Reading reading = Reading.plain().notesTo(notes);
    for (NameValue column : columns) reading = reading.column(column.name(), column.value());
    for (NameValue pair : settings)
      reading = reading.set(pair.name(), pair.value(), "--set " + pair.name());
    reading = withMoreSettings(reading);
    return skipBadRows ? reading.set("skip_bad_rows", "yes", "--skip-bad-rows") : reading;
  }

  ReadOptions options(Consumer<String> notes) {
    return Internals.behind(reading(notes), ReadOptions.class);
  }

  ScenarioReader reader(Consumer<String> notes) {
    return options(notes).reader();
  }

  /** Adds the settings that a subclass has options for. */
  Reading withMoreSettings(Reading reading) {
    return reading;
  }
}
