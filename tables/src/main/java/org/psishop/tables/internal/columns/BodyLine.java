package org.psishop.tables.internal.columns;

import java.util.HashMap;
import java.util.Map;
import org.psishop.tables.internal.input.Sheet;

/**
 * Holds one row below the header, together with the values that its blank cells inherit from other
 * rows.
 *
 * @param filled by position, what stands in for the line's own cells
 */
record BodyLine(Sheet.Line written, Map<Integer, String> filled) {
  static BodyLine of(Sheet.Line line) {
    return new BodyLine(line, Map.of());
  }

  int number() {
    return written.number();
  }

  String cell(int index) {
    return filled.isEmpty() ? written.cell(index) : filled.getOrDefault(index, written.cell(index));
  }

  boolean has(int index) {
    return !cell(index).isEmpty();
  }

  boolean isTyped(int index) {
    return written.isTyped(index);
  }

  BodyLine with(int index, String cell) {
    Map<Integer, String> more = new HashMap<>(filled);
    more.put(index, cell);
    return new BodyLine(written, Map.copyOf(more));
  }
}
