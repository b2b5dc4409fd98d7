package org.psishop.scenarios.internal.lists;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.ListPreview;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;

/**
 * Asks, in one message, for all the columns that an order list cannot do without, and warns of the
 * others that it seems to have.
 */
final class MissingColumns {
  private static final Map<ShopColumn, String> WITHOUT =
      Map.of(
          ShopColumn.QUANTITY, "every quantity is 1",
          ShopColumn.ARRIVAL, "order dates are guessed",
          ShopColumn.STATUS, "finished and cancelled orders may be planned",
          ShopColumn.OPERATION_STATUS, "finished operations are planned again",
          ShopColumn.STEP, "operations run in the order of their rows");

  private MissingColumns() {}

  /** With routes from elsewhere, the lists need no operations. */
  static void check(List<Table> lists, boolean knowsRoutes, TableSet tables) {
    Table main =
        Collections.max(
            lists,
            Comparator.comparing(
                table ->
                    Stream.of(ShopColumn.DUE, ShopColumn.PRODUCT, ShopColumn.ORDER)
                        .filter(table::has)
                        .count()));
    Predicate<Column> isThere =
        column ->
            lists.stream()
                .anyMatch(
                    table ->
                        table.has(column) && (table.equals(main) || table.has(ShopColumn.ORDER)));
    boolean hasTimes =
        Stream.of(ShopColumn.TIME, ShopColumn.TIME_SPENT).anyMatch(isThere)
            || (lists.size() > 1 && isThere.test(ShopColumn.OPERATION_END));
    List<ShopColumn> needed =
        new ArrayList<>(
            Stream.of(ShopColumn.ORDER, ShopColumn.PRODUCT, ShopColumn.DUE)
                .filter(column -> !main.has(column))
                .toList());
    if (!knowsRoutes && !isThere.test(ShopColumn.MACHINE)) needed.add(ShopColumn.MACHINE);
    if (!knowsRoutes && !hasTimes) needed.add(ShopColumn.TIME);
    Map<ShopColumn, IgnoredColumn> proposed =
        ErpSystem.of(main).isKnown() ? new HashMap<>() : ColumnProposals.of(main);
    proposed
        .keySet()
        .removeIf(
            column ->
                !needed.contains(column) && (isThere.test(column) || !WITHOUT.containsKey(column)));
    tables.previews.add(ListPreview.of(main, proposed));
    if (!needed.isEmpty()) main.error(question(main, needed, proposed));
    else warn(main, proposed, isThere);
    for (Table other : lists) {
      if (!other.equals(main) && !other.has(ShopColumn.ORDER))
        other.error(question(other, List.of(ShopColumn.ORDER), Map.of()));
    }
  }

  private static void warn(
      Table list, Map<ShopColumn, IgnoredColumn> proposed, Predicate<Column> isThere) {
    proposed.forEach(
        (column, likely) ->
            list.warning(
                withValues(likely)
                    + " is not read, so "
                    + WITHOUT.get(column)
                    + "; to read it, add "
                    + option(column, likely)));
    if (Stream.of(
            ShopColumn.STATUS,
            ShopColumn.OPERATION_STATUS,
            ShopColumn.RELEASED,
            ShopColumn.IS_FINISHED,
            ShopColumn.OPERATION_END)
        .noneMatch(column -> isThere.test(column) || proposed.containsKey(column)))
      list.warning(
          "has no status of orders or operations, so every order counts as open and not begun");
    if (!isThere.test(ShopColumn.QUANTITY) && !proposed.containsKey(ShopColumn.QUANTITY))
      list.warning("has no quantity, so every order is for 1 piece");
  }

  private static String question(
      Table list, List<ShopColumn> needed, Map<ShopColumn, IgnoredColumn> proposed) {
    ErpSystem system = ErpSystem.of(list);
    if (system.isKnown()) {
      Stream<ShopColumn> useful =
          Stream.of(ShopColumn.OPERATION_STATUS)
              .filter(column -> needed.contains(ShopColumn.MACHINE) && !list.has(column));
      return "this export of "
          + system.name()
          + " lacks columns that a plan needs. Export it again with: "
          + Stream.concat(needed.stream(), useful)
              .map(column -> system.headerFor(column).orElse(column.label()))
              .collect(joining("; "));
    }
    List<String> lacking =
        needed.stream().filter(column -> !proposed.containsKey(column)).map(Column::label).toList();
    StringBuilder text =
        new StringBuilder(
            "is read as an order list, with a row per order and operation, but no header is known"
                + " for "
                + Names.list(needed.stream().map(Column::label).toList())
                + ".");
    if (!lacking.isEmpty())
      text.append(" Nothing looks like ")
          .append(Names.list(lacking))
          .append(": export that too, or name it with option 'column' NAME=HEADER.");
    if (!proposed.isEmpty())
      text.append(
              proposed.entrySet().stream()
                  .map(own -> own.getKey().label() + " is " + withValues(own.getValue()))
                  .collect(joining("; ", " It looks as if ", ".")))
          .append(
              proposed.entrySet().stream()
                  .map(own -> option(own.getKey(), own.getValue()))
                  .collect(joining(" ", " To confirm that, add ", "")));
    return text.toString();
  }

  private static String withValues(IgnoredColumn column) {
    return Names.quoted(column.header())
        + " ("
        + Names.list(column.values().stream().limit(3).toList())
        + ")";
  }

  private static String option(Column column, IgnoredColumn header) {
    return "option 'column' " + Wording.forAShell(column.label() + "=" + header.header());
  }
}
