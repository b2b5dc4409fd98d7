package org.psishop.planning.internal.log;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.tables.internal.input.Source;

/** Reads logs from text for the tests, and keeps the notes. */
final class Logs {
  static final String HEADER = "order,operation,machine,start,end\n";

  final List<String> notes = new ArrayList<>();
  final LogReader reader;

  /** Each option is "setting=value", or "column label=header". */
  Logs(String... options) {
    List<Map.Entry<String, String>> columns = new ArrayList<>();
    List<Assignment> settings = new ArrayList<>();
    for (String option : options) {
      String[] parts = option.replaceFirst("^column ", "").split("=", 2);
      if (option.startsWith("column ")) columns.add(Map.entry(parts[0], parts[1]));
      else settings.add(new Assignment("option 'set'", parts[0], parts[1]));
    }
    reader = new LogReader(columns, settings, notes::add);
  }

  Log read(String log) {
    return reader.read(source("log.csv", log), null);
  }

  Log read(String log, String orders) {
    return reader.read(source("log.csv", log), source("orders.csv", orders));
  }

  static double at(String time) {
    return (double) LocalDateTime.parse(time).toEpochSecond(ZoneOffset.UTC);
  }

  static List<Report> reports(Log log) {
    return log.orders().stream().flatMap(order -> order.reports().stream()).toList();
  }

  static Map<String, Integer> leftOut(Log log) {
    return log.rows().leftOut().stream()
        .collect(Collectors.toMap(RowCounts.LeftOut::cause, RowCounts.LeftOut::rows));
  }

  private static Source source(String name, String text) {
    return new Source(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
