package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Starts;

/** Tracks what each machine is doing, and until when. */
final class Machines implements Starts.FreeMachines {
  /**
   * In place of an operation: the load has no more, or the machine was only waiting for its
   * restart.
   */
  static final int NONE = -2;

  private final IndexedShop shop;
  private final ShopRules rules;
  private final EventCalendar events;
  private final int[] operation;
  private final int[] idle;

  /** A bit for each machine that is idle. */
  private final long[] idleBits;

  /** By operation at a batch centre: the next one in its load. */
  private int[] nextInLoad = {};

  Machines(IndexedShop shop, ShopRules rules) {
    this.shop = shop;
    this.rules = rules;
    events = new EventCalendar(shop.machines);
    operation = new int[shop.machines];
    idle = new int[shop.centres];
    idleBits = new long[shop.machines / Long.SIZE + 1];
  }

  void reset(OrderBook book) {
    events.reset();
    Arrays.fill(idleBits, -1);
    for (int c = 0; c < idle.length; c++) idle[c] = shop.firstMachine[c + 1] - shop.firstMachine[c];
    if (shop.has(Feature.BATCHES) && nextInLoad.length < book.operations)
      nextInLoad = new int[Schedule.withRoom(book.operations)];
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

  /** The centre must have one. */
  int firstIdle(int centre) {
    return idleFrom(shop.firstMachine[centre]);
  }

  /** Tells whether an idle machine is up. If not, it counts as busy until its restart. */
  boolean isUpElseWait(int machine, long now) {
    long earliest = rules.resources.earliestStart(machine, now);
    if (earliest > now) occupy(machine, NONE, earliest);
    return earliest == now;
  }

  /** Whether a centre has an idle machine that is up. Afterwards, all its idle ones are. */
  boolean anyAvailable(int centre, long now) {
    for (int left = idle[centre], machine = shop.firstMachine[centre];
        left > 0;
        left--, machine++) {
      machine = idleFrom(machine);
      isUpElseWait(machine, now);
    }
    return idle[centre] > 0;
  }

  /** Call {@link #anyAvailable} first. */
  @Override
  public int nextFree(int centre, int after) {
    int machine = idleFrom(after + 1);
    return machine < shop.firstMachine[centre + 1] ? machine : Starts.NONE;
  }

  void run(Load load, long until) {
    occupy(load.machine(), load.leader(), until);
    if (!shop.takesBatches(shop.centreOfMachine[load.machine()])) return;
    for (int i = 0; i < load.size(); i++)
      nextInLoad[load.operation(i)] = i + 1 < load.size() ? load.operation(i + 1) : NONE;
  }

  /** Makes a machine idle, and gives the first operation of its load. */
  int free(int machine) {
    idleBits[machine >>> 6] |= 1L << machine;
    idle[shop.centreOfMachine[machine]]++;
    events.set(machine, Ticks.NEVER);
    return operation[machine];
  }

  int nextInLoad(int centre, int ended) {
    return shop.takesBatches(centre) ? nextInLoad[ended] : NONE;
  }

  /** Keeps a machine busy with one operation, or with none while it waits for its restart. */
  void occupy(int machine, int next, long until) {
    operation[machine] = next;
    idleBits[machine >>> 6] &= ~(1L << machine);
    idle[shop.centreOfMachine[machine]]--;
    events.set(machine, Ticks.earlier(until, Ticks.NEVER));
  }

  private int idleFrom(int machine) {
    int word = machine >>> 6;
    long bits = idleBits[word] & (-1L << machine);
    while (bits == 0) bits = idleBits[++word];
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }
}
