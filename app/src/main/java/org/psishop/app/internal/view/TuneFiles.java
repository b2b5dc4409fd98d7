package org.psishop.app.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.parameters.ParametersTable;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.result.Frontier;
import org.psishop.tuning.internal.result.Ranking;
import org.psishop.tuning.internal.result.TuneResult;

/** Produces a tuning's output files, whether they are written or downloaded. */
public final class TuneFiles {
  public static final List<String> NAMES =
      List.of("parameters.csv", "result.json", "report.html", "parameters.xlsx");

  public static final List<String> OF_RANKING = List.of("parameters.csv", "result.json");

  /** The settings of the frontier's points, from the cheapest on. */
  public static final List<String> FRONTIER =
      IntStream.rangeClosed(1, Frontier.MOST_POINTS)
          .mapToObj(n -> "frontier/" + n + ".csv")
          .toList();

  private TuneFiles() {}

  /** The named files of a tuning, and a parameters file for each point of any frontier. */
  public static Map<String, byte[]> of(
      List<String> names, Tuner.Tuned tuned, Supplier<Report> report) {
    Scenario scenario = tuned.evaluator().scenario();
    TuneResult result = tuned.result();
    Map<String, byte[]> files = all(names, scenario, result.tuned().policy(), result, report);
    List<Frontier.Point> points =
        result.frontier() == null ? List.of() : result.frontier().points();
    for (int i = 0; i < points.size(); i++)
      files.put(
          FRONTIER.get(i), Spreadsheets.csv(ParametersTable.of(scenario, points.get(i).policy())));
    return files;
  }

  public static Map<String, byte[]> of(Scenario scenario, Ranking ranking) {
    return all(OF_RANKING, scenario, ranking.best().policy(), ranking, null);
  }

  public static Map<String, byte[]> all(
      List<String> names,
      Scenario scenario,
      Policy policy,
      Object result,
      @Nullable Supplier<Report> report) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    names.forEach(name -> files.put(name, of(name, scenario, policy, result, report)));
    return files;
  }

  /** One of {@link #NAMES}. The report is only made if it is asked for. */
  public static byte[] of(
      String name,
      Scenario scenario,
      Policy policy,
      Object result,
      @Nullable Supplier<Report> report) {
    return switch (name) {
      case "parameters.csv" -> Spreadsheets.csv(ParametersTable.of(scenario, policy));
      case "parameters.xlsx" -> Spreadsheets.xlsx(List.of(ParametersTable.of(scenario, policy)));
      case "result.json" -> Json.pretty(Json.document(result)).getBytes(UTF_8);
      case "report.html" -> requireNonNull(report).get().html();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
