package org.psishop.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoute;

/**
 * Lists the events of one replication, in the order book's row order. A time is null if its event
 * did not happen before the horizon.
 */
public record Trace(List<OrderTrace> orders) {
  public Trace {
    orders = List.copyOf(orders);
  }

  /**
   * One order's way through the shop.
   *
   * @param steps one for each step of its route, and one more each time that it went back for
   *     rework
   * @param ownRoute null if it followed its product's route
   */
  public record OrderTrace(
      Order order,
      @Nullable Double release,
      @Nullable Double finish,
      @Nullable Double delivery,
      List<Step> steps,
      @Nullable OwnRoute ownRoute) {
    public OrderTrace {
      steps = List.copyOf(steps);
    }

    public OrderTrace(
        Order order,
        @Nullable Double release,
        @Nullable Double finish,
        @Nullable Double delivery,
        List<Step> steps) {
      this(order, release, finish, delivery, steps, null);
    }

    public OrderTrace withOwnRoute(@Nullable OwnRoute route) {
      return new OrderTrace(order, release, finish, delivery, steps, route);
    }
  }

  /**
   * One operation of an order. It starts with its changeover, and ends before the wait after it.
   *
   * @param machine the work centre that took it, or else the first listed. Empty for an outside
   *     step, whose end is its start.
   * @param unit which of the work centre's machines ran it, from 1, or 0 if none did
   * @param rework whether it repeats the step before
   */
  public record Step(
      String machine, int unit, @Nullable Double start, @Nullable Double end, boolean rework) {
    public Step(String machine, int unit, @Nullable Double start, @Nullable Double end) {
      this(machine, unit, start, end, false);
    }

    public Step withRework(boolean repeats) {
      return new Step(machine, unit, start, end, repeats);
    }

    public boolean isOutside() {
      return machine.isEmpty();
    }
  }
}
