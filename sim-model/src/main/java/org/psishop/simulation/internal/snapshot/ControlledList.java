package org.psishop.simulation.internal.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Lays the open orders out on the floor, and has the policy's {@link ReleaseControl} make one list.
 */
final class ControlledList implements ShopState.Floor {
  private final IndexedShop shop;
  private final ShopRules rules;
  private final long time;
  private final List<ShopState.Inside> inside = new ArrayList<>();
  private final List<Integer> readySteps = new ArrayList<>();

  /** By work centre: what its machines are running. */
  private final Map<Integer, List<ShopState.Running>> running = new HashMap<>();

  ControlledList(IndexedShop shop, ShopRules rules, long time) {
    this.shop = shop;
    this.rules = rules;
    this.time = time;
  }

  /** Adds an order that is ready for a step, or has been at it since a tick. */
  void addInside(int order, int step, @Nullable Long startedAt) {
    ShopState.Running load =
        startedAt == null || step == Routing.FINISHED || rules.routing.isOutside(step)
            ? null
            : machineFor(rules.routing.centreOf(step), startedAt);
    inside.add(
        new ShopState.Inside(order, time, step, load == null ? time : load.startedAt(), load));
  }

  /** The orders that go in. */
  Set<Integer> decide(ReleaseControl control, long nextList) {
    new ShopState(time, inside, Map.of()).layOut(rules, this);
    readySteps.forEach(this::route);
    Set<Integer> released = new HashSet<>();
    control.reviewAll(
        time,
        nextList,
        order -> {
          released.add(order);
          rules.release.enter(order);
          route(rules.routing.first(order));
        });
    return released;
  }

  @Override
  public void expect(int order, int step, long when) {
    if (step == Routing.FINISHED) rules.finish(order, when);
    else readySteps.add(step);
  }

  @Override
  public void queue(int operation) {}

  @Override
  public void resume(Load load) {}

  @Override
  public void holdUntilDue(int order) {}

  private void route(int step) {
    if (!rules.routing.isOutside(step)) rules.route(step, time);
  }

  /** Open orders name no machine. Parts beyond the centre's count share a batch, or else queue. */
  private ShopState.@Nullable Running machineFor(int centre, long startedAt) {
    List<ShopState.Running> loads = running.computeIfAbsent(centre, any -> new ArrayList<>());
    if (shop.takesBatches(centre)) {
      for (ShopState.Running load : loads) {
        if (load.startedAt() == startedAt) return load;
      }
    }
    int machine = shop.firstMachine[centre] + loads.size();
    if (machine == shop.firstMachine[centre + 1])
      return shop.takesBatches(centre) ? loads.get(0) : null;
    loads.add(new ShopState.Running(machine, startedAt, 0));
    return loads.get(loads.size() - 1);
  }
}
