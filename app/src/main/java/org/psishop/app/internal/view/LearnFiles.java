package org.psishop.app.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.planning.internal.learn.LearnResult;
import org.psishop.planning.internal.learn.Learner;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;

/** Produces the files of a learned shop: an ordinary scenario, and its report beside it. */
public final class LearnFiles {
  public static final List<String> NAMES =
      List.of(
          "products.csv",
          "routings.csv",
          "machines.csv",
          "orders.csv",
          "settings.csv",
          "open.csv",
          "fit.json",
          "report.html");

  private LearnFiles() {}

  public static Map<String, byte[]> of(
      Learner.Learned learned, LearnResult result, List<String> arguments) {
    Map<String, byte[]> files =
        Spreadsheets.csvFiles(
            Stream.concat(
                    ScenarioTables.of(learned.scenario()).stream(),
                    Stream.ofNullable(learned.open()))
                .toList());
    files.put("fit.json", Json.pretty(Json.document(result)).getBytes(UTF_8));
    files.put("report.html", new LearnView(result).report(arguments).html());
    return files;
  }
}
