package org.psishop.policy;

import java.util.List;

/** The dispatch rules that ship with psishop. */
final class BuiltInRules {
  static final DispatchRule EDD = new EarliestDueDate("edd");
  static final List<DispatchRule> ALL =
      List.of(EDD, new FirstInFirstOut("fifo"), new ShortestProcessingTime("spt"));

  private BuiltInRules() {}

  private record EarliestDueDate(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return (double) part.due();
    }
  }

  private record FirstInFirstOut(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return (double) part.queuedAt();
    }
  }

  private record ShortestProcessingTime(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return (double) part.operationTime();
    }

    @Override
    public double tieBreak(QueuedPart part) {
      return (double) part.queuedAt();
    }
  }
}
