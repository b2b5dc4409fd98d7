package org.psishop.scenarios.internal.source;

import java.util.List;
import java.util.Map;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Names;

/**
 * Recognises a file that was given in the place of another, such as routings for machines, so that
 * the user gets one clear error instead of many.
 */
final class WrongTableCheck {
  private static final List<Schema> TELLING =
      List.of(
          Schemas.ROUTINGS,
          Schemas.ORDERS,
          Schemas.PRODUCTS,
          Schemas.PARAMETERS,
          Schemas.SETTINGS,
          Schemas.OPEN_ORDERS,
          Schemas.MACHINES);

  private WrongTableCheck() {}

  static void refuse(Sheet sheet, Schema wanted, Map<Column, List<String>> mapping) {
    List<Column> present = Table.columnsIn(sheet, wanted, mapping);
    List<Column> missing =
        wanted.required().stream().filter(own -> !present.contains(own)).toList();
    // Every routing has a machine column, so only its other columns give it away.
    if (wanted.name().equals(Schemas.MACHINES.name())
        && present.stream().noneMatch(wanted.optional()::contains)
        && Table.columnsIn(sheet, Schemas.ROUTINGS, mapping)
            .containsAll(
                List.of(ShopColumn.PRODUCT, ShopColumn.STEP, ShopColumn.MACHINE, ShopColumn.TIME)))
      throw new TableException(sheet.file(), "looks like a table of routings, not of machines");
    if (missing.isEmpty()) return;
    for (Schema other : TELLING) {
      if (other.name().equals(wanted.name())) continue;
      List<Column> its = Table.columnsIn(sheet, other, mapping);
      long ofItsOwn =
          its.stream()
              .filter(column -> !wanted.columns().contains(column))
              .filter(column -> !other.auxiliary().contains(column))
              .count();
      boolean plainly = ofItsOwn >= 2 || (ofItsOwn == 1 && other.equals(Schemas.OPEN_ORDERS));
      if (its.containsAll(other.required())
          && plainly
          && missing.size() * 2 >= wanted.required().size())
        throw new TableException(
            sheet.file(),
            "looks like a table of "
                + other.name()
                + ", not of "
                + wanted.name()
                + ", which needs the columns "
                + Names.list(wanted.required().stream().map(Column::label).toList())
                + "; if it has them, name them with option 'column' NAME=HEADER");
    }
  }
}
