package org.psishop.scenarios.internal.source;

import java.util.regex.Pattern;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;

/** Reads a name from a cell that may be left blank, such as a family, a crew or an order. */
public final class OptionalNames {
  /** Read as a name, one of these would put all rows that lack one into the same group. */
  private static final Pattern NOTHING = Pattern.compile("(?i)[-–—]*|null|n/a|\\\\N");

  private OptionalNames() {}

  /** Empty for a blank or what stands for one, and after an error. */
  public static String of(Row row, Column column) {
    return isBlank(row.text(column)) ? "" : row.name(column).orElse("");
  }

  public static boolean isBlank(String text) {
    return NOTHING.matcher(text).matches();
  }
}
