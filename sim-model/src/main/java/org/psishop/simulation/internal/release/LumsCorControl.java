package org.psishop.simulation.internal.release;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.rules.Resources;
import org.psishop.simulation.internal.rules.Routing;

/** Releases orders by {@link LumsCor}. */
public final class LumsCorControl extends ReleaseControl {
  /**
   * Workloads count in these parts of a tick, so that dividing by a position loses nothing that
   * matters.
   */
  private static final long FINE = 2_520;

  // By work centre.
  private final long[] workload;
  private final long[] norm;
  private final int[] queued;

  private long period;

  public LumsCorControl(IndexedShop shop, Release release, Resources resources) {
    super(shop, release, resources);
    workload = new long[shop.centres];
    norm = new long[shop.centres];
    queued = new int[shop.centres];
  }

  @Override
  protected void prepare(Policy policy) {
    LumsCor settings = requireNonNull(policy.lumsCor());
    period = Math.max(1, shop.ticks.of(settings.period()));
    for (int c = 0; c < shop.centres; c++)
      norm[c] =
          (long) (settings.norm() * (double) (shop.ticks.perUnit() * FINE) * machinesAt(c) + 0.5);
    Arrays.fill(workload, 0);
    Arrays.fill(queued, 0);
    for (int order = 0; order < book().orders; order++) {
      int steps = 0;
      for (int step = routing.first(order);
          step != Routing.FINISHED;
          step = routing.stepAfter(step)) steps++;
      rank[order] =
          release.rank(order) * FINE
              - (long) (steps * settings.stepAllowance() * (double) (shop.ticks.perUnit() * FINE));
    }
  }

  @Override
  protected long worthALookFrom(int order) {
    return release.eligibleAt(order);
  }

  @Override
  protected long roundEvery() {
    return period;
  }

  @Override
  protected boolean keepsWholePool() {
    return true;
  }

  @Override
  protected void holdRound(long now, IntConsumer shopFloor) {
    for (int i = 0; i < pool.size(); ) {
      int order = pool.get(i);
      if (hasRoomFor(order) && stepOverNorm(order) == Routing.FINISHED) letIn(order, shopFloor);
      else i++;
    }
    for (int centre = 0; centre < shop.centres; centre++) lookAt(centre, now, shopFloor);
  }

  /**
   * The starvation trigger: a machine with nothing to do takes the first order that begins there.
   */
  @Override
  protected void lookAt(int centre, long now, IntConsumer shopFloor) {
    if (centre == shop.centres) return;
    int starving = starvingAt(centre);
    for (int i = 0; starving > 0 && i < poolAt[centre].size(); ) {
      int order = poolAt[centre].get(i);
      if (hasRoomFor(order)) {
        letIn(order, shopFloor);
        starving--;
      } else {
        i++;
      }
    }
  }

  @Override
  protected boolean goesInAtLast(int order) {
    for (int way = routing.first(order); way != Routing.NONE; way = nextWay(way)) {
      if (!routing.isOutside(way) && starvingAt(routing.centreOf(way)) > 0) return true;
    }
    return stepOverNorm(order) == Routing.FINISHED;
  }

  @Override
  public Hindrance hindrance(int order, long now) {
    int over = stepOverNorm(order);
    int position = 1;
    for (int step = routing.first(order); step != over; step = routing.stepAfter(step)) {
      if (!routing.isOutside(step)) position++;
    }
    int centre = routing.centreOf(over);
    return new Hindrance(
        Hindrance.Kind.NORM,
        centre,
        (double) workloadWith(over, position) / (double) (FINE * machinesAt(centre)));
  }

  /** The first step that fits no centre's norm, or {@link Routing#FINISHED}. */
  private int stepOverNorm(int order) {
    // A lot above the norm goes in by the trigger. Where that cannot act, an empty centre takes it.
    boolean lacksTrigger = hasReleaseTimes || routing.isOutside(routing.first(order));
    int position = 0;
    for (int step = routing.first(order);
        step != Routing.FINISHED;
        step = routing.stepAfter(step)) {
      if (routing.isOutside(step)) continue;
      position++;
      boolean fits = false;
      for (int way = step; way != Routing.NONE && !fits; way = nextWay(way)) {
        int centre = routing.centreOf(way);
        fits =
            workloadWith(way, position) <= norm[centre] || (lacksTrigger && workload[centre] == 0);
      }
      if (!fits) return step;
    }
    return Routing.FINISHED;
  }

  private long workloadWith(int operation, int position) {
    return workload[routing.centreOf(operation)] + shareOf(operation) * FINE / position;
  }

  private int starvingAt(int centre) {
    return machinesAt(centre) - busyMachines[centre] - queued[centre];
  }

  private int machinesAt(int centre) {
    return shop.firstMachine[centre + 1] - shop.firstMachine[centre];
  }

  @Override
  protected void entered(int order, int step) {
    count(order, step, Integer.MAX_VALUE, 1);
  }

  @Override
  protected void enteredAt(int operation) {
    countStepOf(operation, 1);
  }

  @Override
  public void queued(int operation) {
    queued[routing.centreOf(operation)]++;
  }

  @Override
  public void started(int operation, int machine, long time) {
    queued[routing.centreOf(operation)]--;
  }

  @Override
  public void ended(int operation) {
    countStepOf(operation, -1);
  }

  /** A step counts until its first pass ends. */
  private void countStepOf(int operation, int change) {
    if (routing.isRepeat(operation)) return;
    int order = routing.orderOf(operation);
    int step = routing.first(order);
    for (int next = routing.stepAfter(step);
        next != Routing.FINISHED && next <= operation;
        next = routing.stepAfter(next)) step = next;
    count(order, step, step, change);
  }

  private void count(int order, int firstStep, int lastStep, int change) {
    int position = 0;
    for (int step = routing.first(order);
        step != Routing.FINISHED && step <= lastStep;
        step = routing.stepAfter(step)) {
      if (routing.isOutside(step)) continue;
      position++;
      for (int way = step; step >= firstStep && way != Routing.NONE; way = nextWay(way))
        workload[routing.centreOf(way)] += change * (shareOf(way) * FINE / position);
    }
  }
}
