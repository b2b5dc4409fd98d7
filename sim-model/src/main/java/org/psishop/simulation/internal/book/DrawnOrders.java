package org.psishop.simulation.internal.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psishop.shop.Order;
import org.psishop.simulation.internal.model.IndexedShop;

/** Collects the orders of one replication as they are drawn, with times in ticks. */
public final class DrawnOrders {
  public int size;
  public int[] product;
  public int[] route;
  public long[] arrival;
  public long[] due;
  public double[] quantity;

  /** The stretches of the calendar that the replication runs through, laid end to end. */
  final List<Stretch> calendar = new ArrayList<>();

  record Stretch(long from, long to) {}

  DrawnOrders(int capacity) {
    product = new int[capacity + 1];
    route = new int[capacity + 1];
    arrival = new long[capacity + 1];
    due = new long[capacity + 1];
    quantity = new double[capacity + 1];
  }

  public void add(
      int orderProduct, int orderRoute, long orderArrival, long orderDue, double orderQuantity) {
    if (size == product.length) {
      product = Arrays.copyOf(product, 2 * size);
      route = Arrays.copyOf(route, 2 * size);
      arrival = Arrays.copyOf(arrival, 2 * size);
      due = Arrays.copyOf(due, 2 * size);
      quantity = Arrays.copyOf(quantity, 2 * size);
    }
    product[size] = orderProduct;
    route[size] = orderRoute;
    arrival[size] = orderArrival;
    due[size] = orderDue;
    quantity[size++] = orderQuantity;
  }

  /** The orders alone, without the calendar. */
  public DrawnOrders copy() {
    DrawnOrders copy = new DrawnOrders(size);
    for (int i = 0; i < size; i++) copy.add(product[i], route[i], arrival[i], due[i], quantity[i]);
    return copy;
  }

  public static DrawnOrders of(IndexedShop shop, List<Order> orders) {
    DrawnOrders drawn = new DrawnOrders(orders.size());
    for (Order order : orders) {
      drawn.add(
          shop.routes.product(order.product()),
          shop.routes.routeOf(order),
          shop.ticks.of(order.arrival()),
          shop.ticks.of(order.due()),
          order.quantity());
    }
    return drawn;
  }
}
