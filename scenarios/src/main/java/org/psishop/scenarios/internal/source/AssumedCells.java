package org.psishop.scenarios.internal.source;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Names;

/**
 * Reads and writes the column that marks the values of a product, a work centre or an order that
 * nobody gave.
 */
public final class AssumedCells {
  private static final List<Caveats.Assumed> OF_PRODUCT =
      List.of(Caveats.Assumed.HOLDING_COST, Caveats.Assumed.BACKLOG_COST, Caveats.Assumed.ROUTE);
  private static final List<Caveats.Assumed> OF_ORDER =
      List.of(Caveats.Assumed.ARRIVAL, Caveats.Assumed.DUE, Caveats.Assumed.ROUTE);
  private static final List<Caveats.Assumed> OF_MACHINE =
      List.of(Caveats.Assumed.COUNT, Caveats.Assumed.TIME_CV, Caveats.Assumed.OUTSIDE);

  /** The spread of times that is assumed where nothing is known of it. */
  public static final double USUAL_TIME_CV = 0.3;

  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
  private static final Map<String, Caveats.Assumed> BY_WORD =
      Stream.of(Caveats.Assumed.values()).collect(toMap(AssumedCells::word, same -> same));

  private AssumedCells() {}

  static Set<Caveats.Assumed> readProduct(Row row) {
    return read(row, OF_PRODUCT);
  }

  public static Set<Caveats.Assumed> readOrder(Row row) {
    return read(row, OF_ORDER);
  }

  /** A value that was edited is no longer a guess, even if its mark was left. */
  public static Set<Caveats.Assumed> readMachine(Row row) {
    return read(row, OF_MACHINE).stream()
        .filter(
            mark ->
                switch (mark) {
                  case COUNT -> row.text(ShopColumn.COUNT).matches("1?");
                  case TIME_CV ->
                      row.value(ShopColumn.TIME_CV, NumberRange.NOT_NEGATIVE, 0) == USUAL_TIME_CV;
                  default -> YesNoCells.of(row.text(ShopColumn.OUTSIDE)).orElse(false);
                })
        .collect(toUnmodifiableSet());
  }

  public static @Nullable String machineCell(Caveats caveats, String machine) {
    return cell(caveats.machines().getOrDefault(machine, Set.of()), OF_MACHINE);
  }

  public static @Nullable String productCell(Caveats caveats, String product) {
    return cell(caveats.products().getOrDefault(product, Set.of()), OF_PRODUCT);
  }

  public static @Nullable String orderCell(Caveats caveats, String order) {
    return cell(caveats.orders().getOrDefault(order, Set.of()), OF_ORDER);
  }

  public static Set<Caveats.Assumed> union(Set<Caveats.Assumed> one, Set<Caveats.Assumed> other) {
    return Stream.concat(one.stream(), other.stream()).collect(toUnmodifiableSet());
  }

  /** The column is the last, and a table with no marks goes without it. */
  public static Grid dropIfEmpty(Grid grid) {
    return grid.withoutEmptyColumnsAfter(grid.headers().size() - 1);
  }

  private static Set<Caveats.Assumed> read(Row row, List<Caveats.Assumed> allowed) {
    if (!row.has(ShopColumn.ASSUMED)) return Set.of();
    Set<Caveats.Assumed> marks = EnumSet.noneOf(Caveats.Assumed.class);
    for (String written : SEPARATOR.split(row.text(ShopColumn.ASSUMED), -1)) {
      if (written.isEmpty()) continue;
      Caveats.Assumed mark = BY_WORD.get(written.toLowerCase(Locale.ROOT));
      if (mark == null || !allowed.contains(mark)) {
        row.error(
            ShopColumn.ASSUMED,
            "unknown word "
                + Names.quoted(written)
                + Names.hint(written, allowed.stream().map(AssumedCells::word).toList()));
        break;
      }
      marks.add(mark);
    }
    return Set.copyOf(marks);
  }

  private static @Nullable String cell(Set<Caveats.Assumed> marks, List<Caveats.Assumed> allowed) {
    String words =
        allowed.stream().filter(marks::contains).map(AssumedCells::word).collect(joining(" "));
    return words.isEmpty() ? null : words;
  }

  private static String word(Caveats.Assumed mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
