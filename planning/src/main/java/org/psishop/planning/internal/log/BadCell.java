package org.psishop.planning.internal.log;

import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.BadValue;

/** Signals that a cell cannot be read, so that its row is refused or left out. */
final class BadCell extends Exception {
  private static final long serialVersionUID = 1;

  final LogColumn column;

  BadCell(LogColumn column, BadValue cause) {
    super(cause.getMessage(), null, false, false);
    this.column = column;
  }

  /** Reports it as an error unless bad rows are skipped, and says whether its row is skipped. */
  boolean skipOrReject(Row row, boolean skipBadRows) {
    String message = String.valueOf(getMessage());
    // What only a setting can decide is the whole file's problem.
    if (message.contains("give the setting")) row.reject(column, message);
    else if (skipBadRows) return true;
    else row.reject(column, message + " (option 'skip-bad-rows' leaves out such rows)");
    return false;
  }
}
