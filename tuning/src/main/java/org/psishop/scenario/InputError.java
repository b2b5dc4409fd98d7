package org.psishop.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Describes one mistake in a user's input, and where it is.
 *
 * @param file the file, with its sheet if it has several; or the option; or empty
 * @param row as a spreadsheet numbers it, from 1
 * @param column as its header is written
 * @param message the cause, with the value, and what would be right
 */
public record InputError(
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
