package org.psishop.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.tables.internal.input.Source;

/** Each method throws an {@link InputException} that lists every mistake in the files. */
public final class Scenarios {
  private Scenarios() {}

  /**
   * A built-in example, an ERP's order list, a CSV file, a folder or a workbook. Notes, such as on
   * ignored columns, go to standard error.
   */
  public static Scenario load(String nameOrPath) {
    return load(nameOrPath, System.err::println);
  }

  public static Scenario load(String nameOrPath, Consumer<String> notes) {
    return Reading.plain().notesTo(notes).load(nameOrPath);
  }

  /** The policy in a parameters table or a result.json. */
  public static Policy parameters(Scenario scenario, Path file) {
    return ScenarioReader.plain(System.err::println)
        .readParameters(
            InputErrors.converting(() -> Source.read(file)), scenario.shop(), scenario.baseline());
  }

  /** The filled cells of a parameters table, as settings for a study to keep. */
  public static KeptSettings kept(Scenario scenario, Path file) {
    return ScenarioReader.plain(System.err::println)
        .readKept(InputErrors.converting(() -> Source.read(file)), scenario.shop());
  }
}
