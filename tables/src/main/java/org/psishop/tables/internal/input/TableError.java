package org.psishop.tables.internal.input;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Describes one mistake in a file, and where it is.
 *
 * @param file the file, with its sheet if it has several; or whatever else gave the value; or empty
 * @param row as a spreadsheet numbers it, from 1
 * @param column as its header is written
 * @param message the cause, with the value, and what would be right
 */
public record TableError(
    String file, @Nullable Integer row, @Nullable String column, String message)
    implements Serializable {
  @Override
  public String toString() {
    return file
        + (row == null ? "" : ", row " + row)
        + (column == null ? "" : ", column " + column)
        + (file.isEmpty() ? "" : ": ")
        + message;
  }
}
