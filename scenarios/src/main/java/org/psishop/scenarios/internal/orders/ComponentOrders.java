package org.psishop.scenarios.internal.orders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Floor;

/** Works out what follows for open orders from being components of each other. */
public final class ComponentOrders {
  private ComponentOrders() {}

  /** The positions of the orders that wait for themselves, through any number of others. */
  public static Set<Integer> inACircle(List<OpenOrder> orders) {
    int[] parents = Floor.parentsOf(orders);
    return IntStream.range(0, parents.length)
        .filter(order -> ancestors(parents, order).anyMatch(above -> above == order))
        .boxed()
        .collect(toCollection(TreeSet::new));
  }

  /** An order's parent, that one's parent, and so on. In a circle it stops after a round of all. */
  public static IntStream ancestors(int[] parents, int order) {
    return IntStream.iterate(parents[order], above -> above >= 0, above -> parents[above])
        .limit(parents.length);
  }

  /**
   * Makes each component due no later than its parent must start. Where a parent lacks material
   * with no date, its open components are taken to be that material.
   */
  public static OpenOrders linked(OpenOrders open) {
    int[] parents = Floor.parentsOf(open.orders());
    if (IntStream.of(parents).allMatch(parent -> parent < 0)) return open;
    List<OpenOrder> orders = new ArrayList<>(open.orders());
    Function<Order, List<Operation>> routes = open.shop().routes();
    Map<String, WorkCentre> centres =
        open.shop().machines().stream().collect(toMap(WorkCentre::name, centre -> centre));
    List<Integer> fromTheTop =
        IntStream.range(0, parents.length)
            .filter(order -> parents[order] >= 0)
            .boxed()
            .sorted(Comparator.comparingLong(order -> ancestors(parents, order).count()))
            .toList();
    for (int position : fromTheTop) {
      OpenOrder parent = orders.get(parents[position]);
      OpenOrder component = orders.get(position);
      Order own = component.order();
      if (parent.terms().lacksMaterialWithNoDate()
          && component.stepsDone() < routes.apply(own).size())
        orders.set(parents[position], parent.withTerms(parent.terms().withNotBefore(null)));
      double mustStart =
          parent.order().due()
              - routes.apply(parent.order()).stream()
                  .skip(parent.stepsDone())
                  .mapToDouble(
                      step ->
                          step.waitAfter()
                              + (step.isOutside()
                                  ? 0
                                  : requireNonNull(centres.get(step.machine()))
                                      .duration(step, parent.order().quantity())))
                  .sum();
      if (open.hasDue(parent.order()) && mustStart < own.due())
        orders.set(
            position,
            component.withOrder(
                new Order(own.id(), own.product(), own.arrival(), mustStart, own.quantity())));
    }
    return open.withOrders(orders);
  }
}
