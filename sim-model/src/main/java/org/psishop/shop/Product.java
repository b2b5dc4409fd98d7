package org.psishop.shop;

import java.util.List;

/**
 * Describes something that the shop makes. Operations of zero length are dropped from its route.
 *
 * @param route empty if each of its orders has an {@link OwnRoute}
 * @param holdingCost per unit and time unit inside the shop (the paper's ST)
 * @param backlogCost per unit and time unit past the due date (the paper's B)
 */
public record Product(String name, List<Operation> route, double holdingCost, double backlogCost) {
  public Product {
    Require.that(
        route.isEmpty() || route.stream().anyMatch(Operation::takesTime),
        "product " + name + " has no operation that takes time");
    route = Operation.takingTime(route);
    Require.notNegative(holdingCost, "holding cost");
    Require.notNegative(backlogCost, "backlog cost");
  }

  /** The planned processing time of a lot over the whole route. */
  public double work(double quantity) {
    return route.stream().mapToDouble(operation -> operation.duration(quantity)).sum();
  }
}
