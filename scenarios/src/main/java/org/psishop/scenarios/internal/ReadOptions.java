package org.psishop.scenarios.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.psishop.scenarios.internal.source.Assignment;

/**
 * Holds what a user says about how files are read, and where their notes go.
 *
 * @param columns each entry holds a column's label and a header of the user's for it
 */
public record ReadOptions(
    List<Map.Entry<String, String>> columns, List<Assignment> assignments, Consumer<String> notes) {

  /** A new one each time, because a reader remembers the warnings of what it has read. */
  public ScenarioReader reader() {
    return new ScenarioReader(columns, assignments, notes);
  }
}
