package org.psishop.research.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psishop.scenarios.internal.source.ScenarioFiles;

/** Reads the figures that the paper printed, as text. None of them enters a computation of ours. */
final class PublishedTables {
  static final List<String> EXAMPLES =
      ScenarioFiles.EXAMPLES.stream().filter(name -> name.startsWith("example-")).toList();

  private PublishedTables() {}

  /** Each row's cells by column. */
  static List<Map<String, String>> table(int number) {
    List<List<String>> lines =
        new String(ScenarioFiles.resource("paper/published-table" + number + ".csv").bytes(), UTF_8)
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.size())
                    .boxed()
                    .collect(toMap(lines.get(0)::get, cells::get)))
        .toList();
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(requireNonNull(row.get(column)));
  }
}
