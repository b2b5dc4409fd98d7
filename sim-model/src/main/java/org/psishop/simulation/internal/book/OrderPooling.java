package org.psishop.simulation.internal.book;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Lets products with few orders borrow from the rest of a history. Ten orders say little about when
 * the next will come, with what notice and in what lot, so drawn orders trade these among each
 * other. Each week keeps its number of orders, and each product its rate and its means.
 */
final class OrderPooling {
  // By product.
  private final double[] chanceToTrade;
  private final double[] meanNotice;
  private final double[] meanLot;
  private final boolean wholeLots;

  OrderPooling(IndexedShop shop, OrderHistory history) {
    DrawnOrders past = DrawnOrders.of(shop, history.orders());
    int[] count = new int[shop.products];
    for (int i = 0; i < past.size; i++) count[past.product[i]]++;
    chanceToTrade =
        IntStream.of(count)
            .mapToDouble(own -> history.pooling() / (history.pooling() + own))
            .toArray();
    meanNotice = new double[shop.products];
    meanLot = new double[shop.products];
    for (int i = 0; i < past.size; i++) {
      meanNotice[past.product[i]] += notice(past, i) / count[past.product[i]];
      meanLot[past.product[i]] += past.quantity[i] / count[past.product[i]];
    }
    wholeLots = history.orders().stream().allMatch(order -> Ticks.isWhole(order.quantity()));
  }

  void trade(DrawnOrders orders, UniformRandomProvider random) {
    int[] traders =
        IntStream.range(0, orders.size)
            .filter(i -> random.nextDouble() < chanceToTrade[orders.product[i]])
            .toArray();
    int[] partners = traders.clone();
    PermutationSampler.shuffle(random, partners);
    DrawnOrders before = orders.copy();
    for (int i = 0; i < traders.length; i++) {
      int order = traders[i];
      int partner = partners[i];
      int own = before.product[order];
      int other = before.product[partner];
      double relativeNotice =
          meanNotice[other] == 0 ? 1 : notice(before, partner) / meanNotice[other];
      double lot = meanLot[own] * before.quantity[partner] / meanLot[other];
      orders.arrival[order] = before.arrival[partner];
      orders.due[order] = before.arrival[partner] + Math.round(meanNotice[own] * relativeNotice);
      // An order's own route was made for its own lot.
      if (before.route[order] != own) continue;
      // Rounding at random keeps the mean lot.
      orders.quantity[order] = wholeLots ? Math.max(1, Math.floor(lot + random.nextDouble())) : lot;
    }
  }

  private static double notice(DrawnOrders orders, int order) {
    return (double) Math.max(0, orders.due[order] - orders.arrival[order]);
  }
}
