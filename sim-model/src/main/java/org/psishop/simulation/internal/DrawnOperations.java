package org.psishop.simulation.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Lists the operations that each drawn order may need, as rows of the {@link RouteTable}. A row is
 * listed once more for each time that it turns out to need rework.
 */
final class DrawnOperations {
  /** Drawn order {@code i} has the rows from {@code first[i]} up to {@code first[i + 1]}. */
  final int[] first;

  int[] rows;
  private int size;

  /** Without streams, nothing needs rework. */
  DrawnOperations(IndexedShop shop, DrawnOrders orders, @Nullable RandomStreams streams) {
    int[] firstRow = shop.routes.firstRow;
    int withoutRework = 0;
    for (int i = 0; i < orders.size; i++)
      withoutRework += firstRow[orders.route[i] + 1] - firstRow[orders.route[i]];
    rows = new int[withoutRework];
    first = new int[orders.size + 1];
    UniformRandomProvider random =
        streams != null && shop.has(Feature.REWORK) ? streams.rework() : null;
    for (int i = 0; i < orders.size; i++) {
      for (int row = firstRow[orders.route[i]]; row < firstRow[orders.route[i] + 1]; row++) {
        add(row);
        while (random != null && random.nextDouble() < shop.routes.operation[row].rework())
          add(row);
      }
      first[i + 1] = size;
    }
  }

  private void add(int row) {
    if (size == rows.length) rows = Arrays.copyOf(rows, Schedule.withRoom(size));
    rows[size++] = row;
  }
}
