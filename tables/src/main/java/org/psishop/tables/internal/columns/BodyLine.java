package org.psishop.tables.internal.columns;

import java.util.HashMap;
import java.util.Map;
import org.psishop.tables.internal.input.Sheet;

/**
 * A line below the header, with the cells that its layout leaves to be understood.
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
