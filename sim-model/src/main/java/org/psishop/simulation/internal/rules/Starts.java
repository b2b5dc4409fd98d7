package org.psishop.simulation.internal.rules;

import org.psishop.simulation.internal.model.IndexedShop;

/** Decides what starts where. An engine says what waits and which machines are free. */
public final class Starts {
  /** In place of an operation or a machine. */
  public static final int NONE = -1;

  /** Gives the operation that a centre would start now, or {@link #NONE}. */
  public interface NextParts {
    int firstAt(int centre, long now);
  }

  /** Gives a centre's next machine after another that is idle and up, or {@link #NONE}. */
  public interface FreeMachines {
    int nextFree(int centre, int after);
  }

  /** Takes from its queue the part that the rule puts first of those that fit, or {@link #NONE}. */
  public interface FittingParts {
    int takeFirstThatFits(int leader, long room);
  }

  private final IndexedShop shop;
  private final Durations durations;
  private final Batches batches;

  public Starts(IndexedShop shop, Durations durations, Batches batches) {
    this.shop = shop;
    this.durations = durations;
    this.batches = batches;
  }

  /**
   * Of centres that need the same people, the one goes first whose next part is due first. The
   * operations' numbers show that order.
   */
  public int firstAmong(int[] centres, long now, NextParts parts) {
    int earliest = NONE;
    for (int centre : centres) {
      int first = parts.firstAt(centre, now);
      if (first != NONE && (earliest == NONE || first < earliest)) earliest = first;
    }
    return earliest;
  }

  /** The free machine with the shortest changeover, and the lowest numbered on a tie. */
  public int machineFor(int operation, int centre, FreeMachines free) {
    int best = NONE;
    long shortest = Long.MAX_VALUE;
    for (int machine = shop.firstMachine[centre] - 1; shortest > 0; ) {
      machine = free.nextFree(centre, machine);
      if (machine == NONE) break;
      long changeover = durations.changeover(machine, operation);
      if (changeover < shortest) {
        shortest = changeover;
        best = machine;
      }
    }
    return best;
  }

  /** Adds the parts of a family that fit beside a load's first one. */
  public void fill(Load load, FittingParts parts) {
    for (long room = batches.roomBeside(load.leader()); room > 0; ) {
      int next = parts.takeFirstThatFits(load.leader(), room);
      if (next == NONE) return;
      load.add(next);
      room -= batches.units(next);
    }
  }
}
