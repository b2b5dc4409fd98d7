package org.psishop.planning.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;

/** Holds the steps that an order is known to have taken. Outside steps count as waits. */
final class Trail {
  /** Says where the known steps end. */
  enum End {
    FINISHED,
    NOT_BEGUN,
    /** It is at its last known step, whose time is a guess. */
    AT_MACHINE,
    /** It is taken to be at an outside step after its last known one. */
    AWAY,
    /** It is taken to queue for a step after its last known one. */
    QUEUEING
  }

  final Order order;
  final End end;

  /** The wait before its first step. */
  final double firstWait;

  /** Each needs a machine. The last one of an open order has the wait that it has had so far. */
  final List<Operation> steps = new ArrayList<>();

  /** For how long its last step has run if it is at it, and otherwise for how long that is over. */
  final double elapsed;

  private Trail(Order order, List<Operation> known, End end, double since) {
    this.order = order;
    double wait = 0;
    for (Operation step : known) {
      if (!step.isOutside()) steps.add(step);
      else if (steps.isEmpty()) wait += step.waitAfter();
      else waitAfterLast(last().waitAfter() + step.waitAfter());
    }
    firstWait = wait;
    this.end = steps.isEmpty() ? End.NOT_BEGUN : end;
    elapsed = isSilent() ? Math.max(0, last().waitAfter() + since) : since;
    if (this.end == End.AWAY) waitAfterLast(elapsed);
    if (this.end == End.AT_MACHINE) waitAfterLast(0);
  }

  static Trail finished(Order order, List<Operation> route) {
    return new Trail(order, route, End.FINISHED, 0);
  }

  /** The order must have a step left on its guessed route. */
  static Trail soFar(OpenOrder open, List<Operation> route, double now) {
    int done = open.stepsDone();
    boolean away = route.get(done).isOutside();
    if (open.released() && !away && (open.started() != null || !open.machine().isEmpty()))
      return new Trail(
          open.order(), route.subList(0, done + 1), End.AT_MACHINE, open.runningAt(now));
    Double since = open.started() != null ? open.started() : open.reached();
    return new Trail(
        open.order(),
        route.subList(0, done),
        away ? End.AWAY : End.QUEUEING,
        since == null ? 0 : now - since);
  }

  /** The same wait follows each way to do the step. */
  static Operation withWait(Operation step, double wait) {
    return step.withWaitAfter(wait)
        .withAlternatives(
            step.alternatives().stream().map(way -> way.withWaitAfter(wait)).toList());
  }

  boolean isFinished() {
    return end == End.FINISHED;
  }

  /** Whether it is between two steps. */
  boolean isSilent() {
    return end == End.AWAY || end == End.QUEUEING;
  }

  /** How many of its steps say something of the wait that follows them. */
  int tellingSteps() {
    return end == End.AT_MACHINE || end == End.QUEUEING ? steps.size() - 1 : steps.size();
  }

  Operation last() {
    return steps.get(steps.size() - 1);
  }

  private void waitAfterLast(double wait) {
    steps.set(steps.size() - 1, withWait(last(), wait));
  }
}
