package org.psishop.tables.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the rows that one note or warning applies to, so that it is shown once for all of them.
 */
final class RowMessage {
  private static final int MOST_LISTED = 6;

  private final String message;
  private final List<Integer> listed = new ArrayList<>();
  private int rows;
  private int last = -1;

  RowMessage(String message) {
    this.message = message;
  }

  void add(int row) {
    if (row == last || listed.contains(row)) return;
    last = row;
    if (rows++ < MOST_LISTED) listed.add(row);
  }

  String text(String file) {
    String first = file + (listed.get(0) == 0 ? "" : ", row " + listed.get(0)) + ": " + message;
    if (rows == 1) return first;
    return first
        + (rows == 2 ? " (likewise row " : " (likewise rows ")
        + listed.stream().skip(1).map(String::valueOf).collect(joining(", "))
        + (rows > MOST_LISTED ? " and " + (rows - MOST_LISTED) + " more" : "")
        + ")";
  }
}
