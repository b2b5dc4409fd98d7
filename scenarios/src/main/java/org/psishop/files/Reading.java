package org.psishop.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;

/**
 * Holds what the command line's options say of how files are read, and reads with that. Immutable.
 * Each method that reads throws an {@link InputException} that lists every mistake in the files.
 */
public final class Reading {
  private final Map<String, String> columns;
  private final Map<String, String> settings;
  private final Consumer<String> notes;

  private Reading(
      Map<String, String> columns, Map<String, String> settings, Consumer<String> notes) {
    this.columns = columns;
    this.settings = settings;
    this.notes = notes;
  }

  /** With no options. Notes and warnings go to standard error. */
  public static Reading plain() {
    return new Reading(Map.of(), Map.of(), System.err::println);
  }

  /** Overrides a row of the settings table, such as hours. */
  public Reading set(String setting, String value) {
    return new Reading(columns, with(settings, setting, value), notes);
  }

  /** Names your own header for a column. */
  public Reading column(String column, String header) {
    return new Reading(with(columns, column, header), settings, notes);
  }

  public Reading notesTo(Consumer<String> listener) {
    return new Reading(columns, settings, listener);
  }

  /** By column, its header. */
  public Map<String, String> columns() {
    return columns;
  }

  public Map<String, String> settings() {
    return settings;
  }

  public Consumer<String> notes() {
    return notes;
  }

  /** A built-in example, an ERP's order list, or a scenario's file, folder or workbook. */
  public Scenario load(String nameOrPath) {
    return ScenarioReader.of(columns, settings, notes)
        .read(ScenarioFiles.locate(nameOrPath, notes));
  }

  /**
   * Writes an ERP's exports into a folder as a scenario with open.csv, and keeps the edits that its
   * tables have.
   */
  public void importInto(Path folder, Path... exports) {
    if (exports.length == 0)
      throw new InputException(folder.toString(), "there is no file to import");
    ScenarioReader.of(columns, settings, notes)
        .importInto(
            ScenarioFiles.ofExports(Stream.of(exports).map(Path::toString).toList()), folder);
  }

  private static Map<String, String> with(Map<String, String> old, String key, String value) {
    Map<String, String> all = new LinkedHashMap<>(old);
    all.put(key, value);
    return Collections.unmodifiableMap(all);
  }
}
