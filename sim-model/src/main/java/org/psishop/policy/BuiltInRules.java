package org.psishop.policy;

import java.util.List;

/** Holds the dispatch rules that ship with psishop. */
final class BuiltInRules {
  static final DispatchRule EDD = new EarliestDueDate("edd");
  static final List<DispatchRule> ALL =
      List.of(
          EDD,
          new FirstInFirstOut("fifo"),
          new ShortestProcessingTime("spt"),
          new OperationDueDate("odd"),
          new ModifiedDueDate("mdd"),
          new CriticalRatio("cr"),
          new LeastSlack("slack"),
          new ApparentTardinessCost("atc"),
          new ApparentTardinessCostWithSetups("atcs"),
          new ModifiedOperationDueDate("modd"));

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

  /** Shares out the time from release to due date among the operations, by their length. */
  private record OperationDueDate(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return of(part);
    }

    static double of(QueuedPart part) {
      double done = (double) (part.totalWork() - part.remainingWork() + part.operationTime());
      return (double) part.releasedAt()
          + (double) (part.due() - part.releasedAt()) * done / (double) part.totalWork();
    }
  }

  /** Baker's rule: the operation's due date, or its earliest possible end if that is later. */
  private record ModifiedOperationDueDate(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return Math.max(OperationDueDate.of(part), (double) (part.now() + part.operationTime()));
    }
  }

  /** The due date, or the earliest possible finish if that is later. */
  private record ModifiedDueDate(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return (double) Math.max(part.due(), part.now() + part.remainingWork());
    }
  }

  private record CriticalRatio(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return (double) (part.due() - part.now()) / (double) part.remainingWork();
    }
  }

  private record LeastSlack(@Override String name) implements DispatchRule {
    @Override
    public double priority(QueuedPart part) {
      return (double) (part.due() - part.now() - part.remainingWork());
    }
  }

  /**
   * Backlog cost per operation time, discounted by slack. In logarithms, which cannot underflow.
   */
  private record ApparentTardinessCost(@Override String name) implements DispatchRule {
    /** The slack, in mean operations, over which urgency falls by a factor of e. */
    private static final double LOOK_AHEAD = 2;

    @Override
    public double priority(QueuedPart part) {
      return of(part);
    }

    static double of(QueuedPart part) {
      double slack = (double) Math.max(0, part.due() - part.now() - part.remainingWork());
      return slack / (LOOK_AHEAD * part.meanOperationTime())
          - StrictMath.log(part.backlogCost() / (double) part.operationTime());
    }
  }

  /**
   * Lee, Bhaskaran and Pinedo's rule: the apparent tardiness cost, discounted again by the
   * changeover.
   */
  private record ApparentTardinessCostWithSetups(@Override String name) implements DispatchRule {
    /** The changeover, in mean changeovers, over which urgency falls by a factor of e. */
    private static final double TOLERANCE = 0.3;

    @Override
    public double priority(QueuedPart part) {
      long changeover = part.changeover();
      return ApparentTardinessCost.of(part)
          + (changeover == 0 ? 0 : (double) changeover / (TOLERANCE * part.meanChangeover()));
    }
  }
}
