package org.psishop.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Says where a run starts: in an empty shop at time 0, or on a floor that already has orders on it.
 * The book's other orders are still to be released.
 *
 * @param time operations that end at this tick have ended, and nothing else in it has happened yet
 * @param inside of the parts that share a load, the one that heads it comes first
 * @param setUpFor by machine, the family that it ran last, where that is known
 * @param justFinished the machines whose load ended at this very tick, to which a policy may react
 */
public record ShopState(
    long time, List<Inside> inside, Map<Integer, Integer> setUpFor, Set<Integer> justFinished) {
  public static final ShopState EMPTY = new ShopState(0, List.of(), Map.of());

  /**
   * An order that has been released and has not left.
   *
   * @param operation the one that it is at or on its way to, or {@link Routing#FINISHED}
   * @param since when it got there, or from the state's time on, when it will
   * @param running null unless its operation is under way
   */
  public record Inside(
      int order, long releasedAt, int operation, long since, @Nullable Running running) {}

  public record Running(int machine, long startedAt, long changeover) {}

  /** Lets an engine put the orders where they are. */
  public interface Placer {
    void queue(int operation);

    /** The load's times are what is left of them. */
    void resume(Load load);

    /** The order reaches a step, or its finish, at a tick that is not in the past. */
    void expect(int order, int step, long time);

    void holdUntilDue(int order);
  }

  public ShopState {
    inside = List.copyOf(inside);
    setUpFor = Map.copyOf(setUpFor);
    justFinished = Set.copyOf(justFinished);
  }

  public ShopState(long time, List<Inside> inside, Map<Integer, Integer> setUpFor) {
    this(time, inside, setUpFor, Set.of());
  }

  public boolean isEmpty() {
    return time == 0 && inside.isEmpty() && setUpFor.isEmpty();
  }

  /** Enters the orders in the schedule and in the rules' counts, and hands each to the engine. */
  public void layOut(ShopRules rules, Placer floor) {
    rules.release.workloads.advanceTo(time);
    setUpFor.forEach(rules.durations::setUpFor);
    Map<Running, Load> loads = new LinkedHashMap<>();
    for (Inside own : inside) {
      rules.schedule.release[own.order] = own.releasedAt;
      if (own.running == null && own.since >= time) {
        boolean isRepeat =
            own.operation != Routing.FINISHED && rules.routing.isRepeat(own.operation);
        rules.release.enter(
            own.order, isRepeat ? rules.routing.stepAfter(own.operation) : own.operation);
        floor.expect(own.order, own.operation, own.since);
      } else if (own.operation == Routing.FINISHED) {
        rules.release.enter(own.order, Routing.FINISHED);
        rules.finish(own.order, own.since);
        floor.holdUntilDue(own.order);
      } else {
        rules.release.enterAt(own.order, own.operation);
        rules.join(own.operation, own.since);
        if (own.running == null) floor.queue(own.operation);
        else if (loads.containsKey(own.running)) loads.get(own.running).add(own.operation);
        else loads.put(own.running, new Load().of(own.operation, own.running.machine));
      }
    }
    loads.forEach((running, load) -> resume(load, running, rules, floor));
    ReleaseControl control = rules.control();
    if (control != null) control.takeUp(justFinished);
  }

  private void resume(Load load, Running running, ShopRules rules, Placer floor) {
    rules.durations.time(load, running.changeover);
    long done = rules.resources.stopsOf(running.machine).upBetween(running.startedAt, time);
    boolean attendedToTheEnd = load.attended == load.work;
    load.work = Math.max(1, load.work - done);
    load.attended = attendedToTheEnd ? load.work : Math.max(0, load.attended - done);
    load.setup = Math.max(0, load.setup - done);
    rules.begin(load, running.startedAt);
    floor.resume(load);
  }
}
