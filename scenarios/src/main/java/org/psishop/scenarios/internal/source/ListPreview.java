package org.psishop.scenarios.internal.source;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.Dialect;

/**
 * Shows the top of an order list, so that a planner can say what each column is.
 *
 * @param read by header, the column that it is read as
 * @param proposed by header, the column that it seems to be
 * @param columns those that a header can be
 */
public record ListPreview(
    String file,
    List<String> headers,
    List<List<String>> rows,
    Map<String, String> read,
    Map<String, String> proposed,
    List<String> columns) {
  private static final int ROWS = 6;

  public static ListPreview of(Table list, Map<ShopColumn, IgnoredColumn> proposed) {
    List<Column> columns = list.schema().columns();
    return new ListPreview(
        list.file(),
        list.headers(),
        list.rows(Dialect.PLAIN).stream().limit(ROWS).map(Row::cells).toList(),
        columns.stream()
            .filter(list::has)
            .collect(toMap(list::headingOf, Column::label, (first, second) -> first, TreeMap::new)),
        proposed.entrySet().stream()
            .collect(
                toMap(
                    own -> own.getValue().header(),
                    own -> own.getKey().label(),
                    (first, second) -> first,
                    TreeMap::new)),
        columns.stream().map(Column::label).toList());
  }
}
