package org.psishop.planning.internal.log;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Names;

/** Reads product, quantity, arrival and due from a row of a log or of an orders table. */
final class OrderColumns {
  private final LogClock clock;
  private final Spellings products = new Spellings(LogColumn.PRODUCT, UnaryOperator.identity());

  /** Exports write a plain day as 00:00, so that is only an instant if most others have a time. */
  private final boolean midnightEndsDay;

  OrderColumns(Table table, LogClock clock) {
    this.clock = clock;
    midnightEndsDay = !TimeText.most(TimeText.sample(table, LogColumn.DUE), TimeText::hasTimeOfDay);
  }

  /** Adds what a row says to what earlier rows said of the same order. */
  OrderFacts add(OrderFacts earlier, Row row) throws BadCell {
    String product = products.of(row);
    OrderFacts facts =
        new OrderFacts(
            product.isEmpty() ? null : product,
            quantity(row),
            orNull(clock.time(row, LogColumn.ARRIVAL)),
            orNull(clock.due(row, midnightEndsDay)));
    if (!product.isEmpty() && earlier.product() != null && !product.equals(earlier.product()))
      row.warning(
          "two products",
          () ->
              "order "
                  + Names.quoted(row.text(LogColumn.ORDER))
                  + " has a second product, "
                  + Names.quoted(product)
                  + "; the first is kept");
    return earlier.and(facts);
  }

  private static @Nullable Double quantity(Row row) throws BadCell {
    String text = row.text(LogColumn.QUANTITY);
    if (TimeText.isBlank(text)) return null;
    try {
      double quantity = row.parse(LogColumn.QUANTITY, text, NumberRange.ANY);
      return quantity > 0 ? Double.valueOf(quantity) : null;
    } catch (BadValue e) {
      throw new BadCell(LogColumn.QUANTITY, e);
    }
  }

  private static @Nullable Double orNull(double time) {
    return Double.isNaN(time) ? null : Double.valueOf(time);
  }
}
