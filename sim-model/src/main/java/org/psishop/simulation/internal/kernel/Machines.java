package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.Stops;
import org.psishop.simulation.internal.Ticks;

/** What each machine is doing, and until when. */
final class Machines {
  /** In place of an operation: the machine is down, and will look at its queue when it is back. */
  static final int WAITING_FOR_RESTART = -2;

  private static final int IDLE = -1;

  private final IndexedShop layout;
  private final EventCalendar events;
  private final int[] operation;
  private final int[] idle;

  /** Each machine's first stop that is not over yet. */
  private final int[] stop;

  Machines(IndexedShop layout) {
    this.layout = layout;
    events = new EventCalendar(layout.machines);
    operation = new int[layout.machines];
    stop = new int[layout.machines];
    idle = new int[layout.centres];
  }

  void reset() {
    events.reset();
    Arrays.fill(operation, IDLE);
    Arrays.fill(stop, 0);
    for (int c = 0; c < idle.length; c++)
      idle[c] = layout.firstMachine[c + 1] - layout.firstMachine[c];
  }

  long nextTime() {
    return events.nextTime();
  }

  int nextMachine() {
    return events.nextMachine();
  }

  int idleAt(int centre) {
    return idle[centre];
  }

  int firstIdle(int centre) {
    int machine = layout.firstMachine[centre];
    while (operation[machine] != IDLE) machine++;
    return machine;
  }

  /** Makes a machine idle, and gives what it was doing. */
  int free(int machine) {
    int ended = operation[machine];
    operation[machine] = IDLE;
    idle[layout.centreOfMachine[machine]]++;
    events.set(machine, Ticks.NEVER);
    return ended;
  }

  void occupy(int machine, int next, long until) {
    operation[machine] = next;
    idle[layout.centreOfMachine[machine]]--;
    events.set(machine, Ticks.earlier(until, Ticks.NEVER));
  }

  /** Now if the machine is up, and else the end of its stop. */
  long nextUp(int machine, Stops stops, long now) {
    while (stops.to(stop[machine]) <= now) stop[machine]++;
    return stops.from(stop[machine]) <= now ? stops.to(stop[machine]) : now;
  }

  /** When work that starts now ends, after the stops that interrupt it. Follows {@link #nextUp}. */
  long endOf(int machine, Stops stops, long now, long duration) {
    long end = now + duration;
    for (int next = stop[machine]; stops.from(next) < end; next++)
      end += stops.to(next) - stops.from(next);
    return end;
  }
}
