package org.psishop.scenarios.internal.source;

import java.util.Locale;
import java.util.stream.Stream;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;

/** Reads a cell that names one of a few choices. */
public final class Choices {
  private Choices() {}

  /** The default stands for a blank cell, and for a bad one once that is reported. */
  public static <T extends Enum<T>> T of(Row row, Column column, T[] choices, T ifBlank) {
    if (!row.has(column)) return ifBlank;
    String written = row.text(column);
    for (T choice : choices) {
      if (Names.key(choice.name()).equals(Names.key(written))) return choice;
    }
    row.error(
        column,
        "unknown "
            + column.label()
            + " "
            + Names.quoted(written)
            + Names.hint(
                written,
                Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList()));
    return ifBlank;
  }
}
