package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.Ticks;

/** Tracks what each machine is doing, and until when. */
final class Machines {
  /** In place of an operation: the machine is down, and will look at its queue when it is back. */
  static final int WAITING_FOR_RESTART = -2;

  private static final int IDLE = -1;

  private final IndexedShop shop;
  private final EventCalendar events;
  private final int[] operation;
  private final int[] idle;

  Machines(IndexedShop shop) {
    this.shop = shop;
    events = new EventCalendar(shop.machines);
    operation = new int[shop.machines];

    idle = new int[shop.centres];
  }

  void reset() {
    events.reset();
    Arrays.fill(operation, IDLE);

    for (int c = 0; c < idle.length; c++) idle[c] = shop.firstMachine[c + 1] - shop.firstMachine[c];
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
    int machine = shop.firstMachine[centre];
    while (operation[machine] != IDLE) machine++;
    return machine;
  }

  /** Makes a machine idle, and gives what it was doing. */
  int free(int machine) {
    int ended = operation[machine];
    operation[machine] = IDLE;
    idle[shop.centreOfMachine[machine]]++;
    events.set(machine, Ticks.NEVER);
    return ended;
  }

  void occupy(int machine, int next, long until) {
    operation[machine] = next;
    idle[shop.centreOfMachine[machine]]--;
    events.set(machine, Ticks.earlier(until, Ticks.NEVER));
  }
}
