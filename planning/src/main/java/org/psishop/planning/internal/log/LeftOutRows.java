package org.psishop.planning.internal.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.psishop.tables.internal.columns.Table;

/** Counts the rows of a log that cannot be used, by cause, and remembers the first few of each. */
final class LeftOutRows {
  static final String NO_START = "no start";
  static final String NO_END = "no end";
  static final String NO_DURATION = "no duration";
  static final String DUPLICATE = "a duplicate";
  static final String STRAY_DATE = "a date far from the rest";

  private static final int MOST_EXAMPLES = 5;

  private static final class Cause {
    final NavigableMap<Integer, String> orderByRow = new TreeMap<>();
    int rows;
  }

  private final Map<String, Cause> causes = new LinkedHashMap<>();

  void add(String name, int row, String order) {
    Cause cause = causes.computeIfAbsent(name, key -> new Cause());
    cause.rows++;
    cause.orderByRow.put(row, order);
    if (cause.orderByRow.size() > MOST_EXAMPLES) cause.orderByRow.pollLastEntry();
  }

  /** Gives the counts, and warns of each cause. */
  RowCounts report(int read, Table table) {
    List<RowCounts.LeftOut> all = new ArrayList<>();
    causes.forEach(
        (name, cause) -> {
          List<String> examples =
              cause.orderByRow.entrySet().stream()
                  .map(
                      row ->
                          "row "
                              + row.getKey()
                              + (row.getValue().isEmpty() ? "" : ", order " + row.getValue()))
                  .toList();
          all.add(new RowCounts.LeftOut(name, cause.rows, examples));
          table.warning(
              String.format(
                  Locale.ROOT,
                  "left out %,d of %,d rows for %s (%s%s)",
                  cause.rows,
                  read,
                  name,
                  String.join("; ", examples),
                  cause.rows > examples.size() ? "; and more" : ""));
        });
    return new RowCounts(
        read, read - all.stream().mapToInt(RowCounts.LeftOut::rows).sum(), List.copyOf(all));
  }
}
