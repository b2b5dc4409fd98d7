package org.psishop.simulation.internal.rules;

import java.util.Arrays;

/**
 * Holds the parts that one machine starts together, which is a single one unless it takes batches.
 * {@link ShopRules#start} fills in how long they take.
 */
public final class Load {
  /** The ticks of its changeover and setup, where someone must be there for them. */
  public long setup;

  private int[] operations = new int[1];
  private int size;
  private int machine;

  public long changeover;

  /** The time that a policy expects it to take, with the changeover. */
  public long planned;

  public long work;
  public long attended;

  /** Starts over, with the part that the dispatch rule chose. */
  public Load of(int leader, int onMachine) {
    machine = onMachine;
    operations[0] = leader;
    size = 1;
    return this;
  }

  public void add(int operation) {
    if (size == operations.length) operations = Arrays.copyOf(operations, 2 * size);
    operations[size++] = operation;
  }

  public int size() {
    return size;
  }

  public int operation(int index) {
    return operations[index];
  }

  public int leader() {
    return operations[0];
  }

  public int machine() {
    return machine;
  }

  /** The machine time that it still needs, not counting stops. */
  public long work() {
    return work;
  }

  /** The first part of that work, for which a crew member stays. */
  public long attended() {
    return attended;
  }
}
