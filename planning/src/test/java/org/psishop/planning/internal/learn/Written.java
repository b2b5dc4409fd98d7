package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;

/** Reads a learned shop back from its tables, as later commands do. */
final class Written {
  private Written() {}

  static ScenarioFiles files(Learner.Learned learned) {
    return new ScenarioFiles(
        "learned",
        Spreadsheets.csvFiles(ScenarioTables.of(learned.scenario())).entrySet().stream()
            .map(file -> new Source(file.getKey(), file.getValue()))
            .toList(),
        List.of());
  }

  static Scenario scenario(Learner.Learned learned) {
    return ScenarioReader.silent().read(files(learned));
  }

  static Source open(Learner.Learned learned) {
    return new Source("open.csv", Spreadsheets.csv(requireNonNull(learned.open())));
  }
}
