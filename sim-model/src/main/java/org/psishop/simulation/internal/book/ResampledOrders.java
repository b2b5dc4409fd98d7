package org.psishop.simulation.internal.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Span;
import org.psishop.simulation.internal.book.DrawnOrders.Stretch;
import org.psishop.simulation.internal.model.IndexedShop;

/**
 * Draws orders from a history by a block bootstrap. Lower demand leaves orders out at random, and
 * higher demand adds orders from other blocks, so that scaled books share most of their orders with
 * unscaled ones.
 */
final class ResampledOrders implements OrderSource {

  private final double scale;
  private final List<Block> blocks = new ArrayList<>();
  private final double ordersPerTick;
  private final @Nullable OrderPooling pooling;

  private record Block(Stretch stretch, DrawnOrders orders) {
    long length() {
      return stretch.to() - stretch.from();
    }
  }

  ResampledOrders(IndexedShop shop, OrderHistory history) {

    scale = history.scale();
    pooling = history.pooling() > 0 ? new OrderPooling(shop, history) : null;
    List<Order> orders =
        history.orders().stream().sorted(Comparator.comparingDouble(Order::arrival)).toList();
    int next = 0;
    for (Span span : history.blocks()) {
      int first = next;
      double nextBlock =
          blocks.size() + 1 < history.blocks().size()
              ? history.blocks().get(blocks.size() + 1).from()
              : Double.POSITIVE_INFINITY;
      while (next < orders.size() && orders.get(next).arrival() < nextBlock) next++;
      Stretch stretch = new Stretch(shop.ticks.of(span.from()), shop.ticks.of(span.to()));
      blocks.add(new Block(stretch, DrawnOrders.of(shop, orders.subList(first, next))));
    }
    ordersPerTick =
        scale
            * orders.size()
            * shop.ticks.inUnits(1)
            / history.blocks().stream().mapToDouble(Span::length).sum();
  }

  @Override
  public DrawnOrders draw(RandomStreams streams, long horizon) {
    UniformRandomProvider random = streams.orders();
    UniformRandomProvider extra = streams.extraOrders();
    DrawnOrders orders = new DrawnOrders((int) (1.25 * ordersPerTick * (double) horizon));
    long start = 0;
    while (start < horizon) {
      Block block = blocks.get(random.nextInt(blocks.size()));
      orders.calendar.add(block.stretch);
      for (int layer = 0; layer < scale; layer++) {
        Block source = layer == 0 ? block : blocks.get(extra.nextInt(blocks.size()));
        copy(
            source,
            scale - layer,
            extra,
            new Stretch(start, start + block.length()),
            horizon,
            orders);
      }
      start += block.length();
    }
    if (pooling != null) pooling.trade(orders, streams.pooling());
    return orders;
  }

  /** Copies a share of a block's orders into a stretch, each with the notice it had. */
  private void copy(
      Block block,
      double share,
      UniformRandomProvider random,
      Stretch into,
      long horizon,
      DrawnOrders target) {
    double squeeze = (into.to() - into.from()) / (double) block.length();
    DrawnOrders source = block.orders;
    for (int i = 0; i < source.size; i++) {
      long arrival =
          into.from() + (long) (squeeze * (double) (source.arrival[i] - block.stretch.from()));
      if ((share >= 1 || random.nextDouble() < share) && arrival < horizon) {
        target.add(
            source.product[i],
            source.route[i],
            arrival,
            arrival + source.due[i] - source.arrival[i],
            source.quantity[i]);
      }
    }
  }
}
