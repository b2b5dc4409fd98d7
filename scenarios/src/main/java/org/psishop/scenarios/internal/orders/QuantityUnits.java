package org.psishop.scenarios.internal.orders;

import java.util.Optional;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/** Reads the unit beside an order's quantity, because every time is for pieces. */
public final class QuantityUnits {
  private final Optional<IgnoredColumn> column;
  private final boolean differ;

  public QuantityUnits(Table table) {
    column = table.ignored().stream().filter(QuantityUnits::isUnit).findFirst();
    differ = column.filter(own -> own.values().size() > 1).isPresent();
  }

  public static boolean isUnit(IgnoredColumn column) {
    return ShopVocabulary.WORDS.has("quantity unit header", column.header());
  }

  /** How many pieces make one of the row's units. */
  public double piecesIn(Row row) {
    String unit = column.map(row::text).orElse("");
    if (unit.isEmpty()) return 1;
    Optional<Double> pieces =
        ShopVocabulary.WORDS
            .find("pieces in a unit", unit)
            .map(term -> Double.valueOf(term.value()));
    if (pieces.isEmpty() && differ)
      row.warning(
          "unit " + unit,
          () ->
              "under "
                  + Names.quoted(column.orElseThrow().header())
                  + " the units differ, and a quantity in "
                  + Names.quoted(unit)
                  + " counts as so many pieces");
    else if (pieces.orElse(1.0) != 1)
      row.warning(
          "unit " + unit,
          () ->
              "a quantity in "
                  + Names.quoted(unit)
                  + " counts as "
                  + Formats.plain(pieces.get())
                  + " pieces each");
    return pieces.orElse(1.0);
  }
}
