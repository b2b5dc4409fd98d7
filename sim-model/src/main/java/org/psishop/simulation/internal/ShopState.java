package org.psishop.simulation.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says where a run starts: in an empty shop at time 0, or on a floor that already has orders on it.
 * The book's other orders are still to be released.
 *
 * @param time operations that end at this tick have ended, and nothing else in it has happened yet
 */
public record ShopState(long time, List<Inside> inside) {
  public static final ShopState EMPTY = new ShopState(0, List.of());

  /**
   * An order that has been released and has not left.
   *
   * @param since when it joined its present queue, or was finished
   * @param running null unless its operation is under way
   */
  public record Inside(
      int order, long releasedAt, int stepsDone, long since, @Nullable Running running) {}

  public record Running(int machine, long startedAt) {}

  /** Lets an engine put the orders where they are. */
  public interface Floor {
    void queue(int operation);

    void resume(int operation, int machine, long workLeft);

    void holdUntilDue(int order);
  }

  public ShopState {
    inside = List.copyOf(inside);
  }

  public boolean isEmpty() {
    return time == 0 && inside.isEmpty();
  }

  /** Enters the orders in the schedule and in the release counts, and hands each to the engine. */
  public void layOut(ShopRules rules, Floor floor) {
    rules.release.workloads.advanceTo(time);
    for (Inside own : inside) {
      int operation = rules.routing.after(own.order, own.stepsDone);
      rules.schedule.release[own.order] = own.releasedAt;
      if (own.stepsDone > 0)
        rules.schedule.end[rules.routing.after(own.order, own.stepsDone - 1)] = own.since;
      rules.release.enter(
          own.order, operation, own.running == null ? 0 : time - own.running.startedAt);
      if (operation == Routing.FINISHED) floor.holdUntilDue(own.order);
      else if (own.running == null) floor.queue(operation);
      else resume(operation, own.running, rules, floor);
    }
  }

  private void resume(int operation, Running running, ShopRules rules, Floor floor) {
    rules.schedule.start[operation] = running.startedAt;
    rules.schedule.machine[operation] = running.machine;
    rules.release.workloads.start(
        running.machine,
        Math.max(0, rules.durations.planned(operation) - (time - running.startedAt)));
    long done = rules.resources.stopsOf(running.machine).upBetween(running.startedAt, time);
    floor.resume(operation, running.machine, Math.max(1, rules.durations.actual(operation) - done));
  }
}
