package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.model.Ticks;

/** Keeps events that end no operation, such as the end of a wait, in a binary heap by time. */
final class Timers {
  private long[] times = {Ticks.NEVER};
  private int[] subjects = new int[1];
  private int size;

  void reset() {
    size = 0;
    times[0] = Ticks.NEVER;
  }

  long nextTime() {
    return times[0];
  }

  void add(long time, int subject) {
    if (time >= Ticks.NEVER) return;
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      subjects = Arrays.copyOf(subjects, 2 * size);
    }
    int node = size++;
    for (; node > 0 && times[(node - 1) / 2] > time; node = (node - 1) / 2)
      put(node, (node - 1) / 2);
    times[node] = time;
    subjects[node] = subject;
  }

  /** Removes the earliest event, and gives what it is about. */
  int poll() {
    int subject = subjects[0];
    int last = --size;
    int node = 0;
    for (int child = 1; child < last; child = 2 * node + 1) {
      if (child + 1 < last && times[child + 1] < times[child]) child++;
      if (times[child] >= times[last]) break;
      put(node, child);
      node = child;
    }
    put(node, last);
    times[last] = Ticks.NEVER;
    return subject;
  }

  private void put(int node, int from) {
    times[node] = times[from];
    subjects[node] = subjects[from];
  }
}
