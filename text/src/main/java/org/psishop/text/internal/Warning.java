package org.psishop.text.internal;

import java.util.List;
import java.util.stream.Stream;

/**
 * Tells a planner of something to know before acting on a result.
 *
 * @param kind a fixed word for programs
 * @param about the products or machines that it names
 */
public record Warning(String kind, List<String> about, String message) {
  /** The kind for something in the input files that may change the answer. */
  public static final String INPUT = "input";

  /** The kind for a model that did not match the log that it was learned from. */
  public static final String POOR_FIT = "poor_fit";

  public static List<Warning> ofInput(List<String> messages) {
    return messages.stream().map(message -> new Warning(INPUT, List.of(), message)).toList();
  }

  public static List<Warning> join(List<Warning> first, List<Warning> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
