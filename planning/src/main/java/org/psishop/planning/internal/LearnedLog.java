package org.psishop.planning.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.planning.internal.learn.LearnResult;
import org.psishop.planning.internal.learn.Learner;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;

/** Holds what was learned from a log, with the warnings that came up while it was read. */
public record LearnedLog(Learner.Learned learned, List<String> inputWarnings) {
  public LearnResult result() {
    return learned.result().withWarningsFirst(Warning.ofInput(inputWarnings));
  }

  /** An ordinary scenario's tables, and fit.json. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files =
        Spreadsheets.csvFiles(
            Stream.concat(
                    ScenarioTables.of(learned.scenario()).stream(),
                    Stream.ofNullable(learned.open()))
                .toList());
    files.put("fit.json", Json.pretty(Json.document(result())).getBytes(UTF_8));
    return files;
  }
}
