package org.psishop.shop;

import java.util.List;

/**
 * Gives one order a route and times of its own. Its product still gives its costs and settings.
 *
 * @param order the order's id
 * @param stepNumbers what the planner calls each step that takes time, or empty to count from 1
 */
public record OwnRoute(
    String order, String product, List<Operation> route, List<Integer> stepNumbers) {
  public OwnRoute {
    route = Operation.takingTime(route);
    stepNumbers = List.copyOf(stepNumbers);
    Require.that(!route.isEmpty(), "order " + order + " has no operation that takes time");
    Require.that(
        stepNumbers.isEmpty() || stepNumbers.size() == route.size(),
        "order " + order + " needs one number for each step");
  }

  public static OwnRoute of(Order order, List<Operation> route) {
    return new OwnRoute(order.id(), order.product(), route, List.of());
  }

  public int stepNumber(int index) {
    return stepNumbers.isEmpty() ? index + 1 : stepNumbers.get(index);
  }
}
