package org.psishop.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ImportResult;
import org.psishop.scenarios.internal.ReadOptions;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.study.Study;
import org.psishop.tuning.internal.Internals;

/**
 * Holds what the command line's options say of how files are read, and reads with that. Immutable.
 * Each method that reads throws an {@link InputException} that lists every mistake in the files.
 *
 * <pre>{@code
 * Reading reading = Reading.plain().column("product", "Art.-Nr.").set("date_order", "dmy");
 * reading.importInto(Path.of("my-shop"), Path.of("export.csv"));
 * System.out.println(reading.check("my-shop").loads());
 * Tuning tuning = reading.study("my-shop").tune();
 * }</pre>
 */
public final class Reading {
  static {
    Internals.share(Reading.class, reading -> reading.options);
  }

  private final ReadOptions options;

  private Reading(
      List<Map.Entry<String, String>> columns, List<Assignment> settings, Consumer<String> notes) {
    options = new ReadOptions(columns, settings, notes);
  }

  /** With no options. Notes and warnings go to standard error. */
  public static Reading plain() {
    return new Reading(List.of(), List.of(), System.err::println);
  }

  /** Overrides a row of the settings table, such as hours. */
  public Reading set(String setting, String value) {
    return set(setting, value, "setting " + setting);
  }

  /** The same, where an error in the value names its origin, such as a field of your own form. */
  public Reading set(String setting, String value, String origin) {
    return new Reading(
        options.columns(),
        with(options.assignments(), new Assignment(origin, setting, value)),
        options.notes());
  }

  /** Names your own header for a column. Call it again if another file has another header. */
  public Reading column(String column, String header) {
    return new Reading(
        with(options.columns(), Map.entry(column, header)), options.assignments(), options.notes());
  }

  public Reading notesTo(Consumer<String> listener) {
    return new Reading(options.columns(), options.assignments(), listener);
  }

  /** A built-in example, an ERP's order list, or a scenario's file, folder or workbook. */
  public Scenario load(String nameOrPath) {
    return read(nameOrPath, (scenario, warnings) -> scenario);
  }

  /** Loads a scenario and checks it. The files' warnings come first in the result. */
  public ScenarioCheck check(String nameOrPath) {
    return read(nameOrPath, ScenarioCheck::of);
  }

  /** Loads a scenario for a study. The files' warnings come first in its results. */
  public Study study(String nameOrPath) {
    return read(nameOrPath, Study::of);
  }

  /**
   * Writes an ERP's exports into a folder as a scenario with open.csv, and keeps the edits that its
   * tables have.
   */
  public ImportedShop importInto(Path folder, Path... exports) {
    return importInto(folder, Stream.of(exports).map(Path::toString).toList());
  }

  /** The same, from files, folders or the example order-list. */
  public ImportedShop importInto(Path folder, List<String> namesOrPaths) {
    if (namesOrPaths.isEmpty())
      throw new InputException(folder.toString(), "there is no file to import");
    return new ImportedShop(
        ImportResult.of(options.reader(), ScenarioFiles.ofExports(namesOrPaths), folder));
  }

  private <T> T read(String nameOrPath, BiFunction<Scenario, List<String>, T> withWarnings) {
    ScenarioReader reader = options.reader();
    Scenario scenario = reader.read(ScenarioFiles.locate(nameOrPath, options.notes()));
    return withWarnings.apply(scenario, reader.warnings());
  }

  private static <T> List<T> with(List<T> earlier, T last) {
    return Stream.concat(earlier.stream(), Stream.of(last)).toList();
  }
}
