package org.psishop.simulation.internal.book;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.IntList;
import org.psishop.simulation.internal.model.RouteTable;

/**
 * Lists the operations that each drawn order may need, as rows of the {@link RouteTable}. A row is
 * listed once more for each time that it turns out to need rework.
 */
public final class DrawnOperations {
  // By drawn order: where its operations begin and end, in the route table or among the repeated.
  private final int[] from;
  private final int[] to;

  /** The rows with their repeats. Null if nothing needs rework. */
  private final @Nullable IntList repeated;

  /** Without streams, nothing needs rework. */
  public DrawnOperations(IndexedShop shop, DrawnOrders orders, @Nullable RandomStreams streams) {
    from = new int[orders.size];
    to = new int[orders.size];
    for (int i = 0; i < orders.size; i++) {
      from[i] = shop.routes.firstRow[orders.route[i]];
      to[i] = shop.routes.firstRow[orders.route[i] + 1];
    }
    repeated =
        streams != null && shop.has(Feature.REWORK)
            ? drawRework(shop.routes, streams.rework())
            : null;
  }

  int count(int order) {
    return to[order] - from[order];
  }

  /** The row of an order's first, second or later operation, counted from 0. */
  int row(int order, int position) {
    return repeated == null ? from[order] + position : repeated.get(from[order] + position);
  }

  private IntList drawRework(RouteTable routes, UniformRandomProvider random) {
    IntList rows = new IntList();
    for (int i = 0; i < from.length; i++) {
      int first = rows.size();
      for (int row = from[i]; row < to[i]; row++) {
        rows.add(row);
        while (random.nextDouble() < routes.operation[row].rework()) rows.add(row);
      }
      from[i] = first;
      to[i] = rows.size();
    }
    return rows;
  }
}
