package org.psishop.shop;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Holds past orders, which replications resample in whole blocks so that bursts and product mix
 * survive.
 *
 * @param blocks spans in the order of time, that hold every arrival. Time between them is not part
 *     of the history.
 * @param scale how many orders to draw for each one in the history
 * @param pooling how far products with few orders lean on the others. Of a product with this many
 *     orders, half of those drawn take another order's arrival, notice and lot size, the last two
 *     scaled to the product's own means. With 0, every order is drawn as it was.
 */
public record OrderHistory(List<Order> orders, List<Span> blocks, double scale, double pooling)
    implements Demand {
  private static final int MOST_UNDATED_BLOCKS = 26;
  private static final int ORDERS_PER_UNDATED_BLOCK = 20;

  public OrderHistory {
    orders = List.copyOf(orders);
    blocks = List.copyOf(blocks);
    Require.that(!orders.isEmpty() && !blocks.isEmpty(), "a history needs an order and a block");
    Require.positive(scale, "scale");
    Require.notNegative(pooling, "pooling");
    for (int i = 0; i < blocks.size(); i++) {
      Require.positive(blocks.get(i).length(), "a block's length");
      Require.that(
          i == 0 || blocks.get(i).from() >= blocks.get(i - 1).to(), "blocks must not overlap");
    }
    double[] starts = blocks.stream().mapToDouble(Span::from).toArray();
    for (Order order : orders) {
      int block = Math.abs(Arrays.binarySearch(starts, order.arrival() + 0.0) + 1) - 1;
      Require.that(
          block >= 0 && order.arrival() <= blocks.get(block).to(),
          "every order must arrive within a block");
    }
  }

  /** With no pooling. */
  public OrderHistory(List<Order> orders, List<Span> blocks, double scale) {
    this(orders, blocks, scale, 0);
  }

  /**
   * Weeks from Monday to Sunday, cut to the working days from the calendar's start to the last
   * order.
   */
  public static OrderHistory inWeeks(List<Order> orders, ShopCalendar calendar) {
    double last = orders.stream().mapToDouble(Order::arrival).max().orElseThrow();
    List<Span> weeks = new ArrayList<>();
    double from = 0;
    for (LocalDate day = calendar.start(); from <= last; day = day.plusDays(1)) {
      double to = calendar.endOf(day);
      if (to > from && (to > last || day.getDayOfWeek() == DayOfWeek.SUNDAY)) {
        weeks.add(new Span(from, to));
        from = to;
      }
    }
    return new OrderHistory(orders, weeks, 1);
  }

  /** Blocks of about equal length, in whole time units, for orders that have no dates. */
  public static OrderHistory inBlocks(List<Order> orders) {
    DoubleSummaryStatistics arrivals =
        orders.stream().mapToDouble(Order::arrival).summaryStatistics();
    double first = Math.floor(arrivals.getMin());
    double length = Math.floor(arrivals.getMax()) + 1 - first;
    int count =
        (int)
            Math.max(
                1,
                Math.min(
                    length,
                    Math.min(MOST_UNDATED_BLOCKS, orders.size() / ORDERS_PER_UNDATED_BLOCK)));
    IntToDoubleFunction edge = i -> first + Math.floor(length * i / count);
    return new OrderHistory(
        orders,
        IntStream.range(0, count)
            .mapToObj(i -> new Span(edge.applyAsDouble(i), edge.applyAsDouble(i + 1)))
            .toList(),
        1);
  }

  /** From the start of the first block to the end of the last. */
  public Span span() {
    return new Span(blocks.get(0).from(), blocks.get(blocks.size() - 1).to());
  }

  @Override
  public List<ProductDemand> byProduct() {
    double gaps =
        IntStream.range(1, blocks.size())
            .mapToDouble(i -> blocks.get(i).from() - blocks.get(i - 1).to())
            .sum();
    return ProductDemand.of(orders, (span().length() - gaps) / scale);
  }

  @Override
  public OrderHistory scaledBy(double factor) {
    return new OrderHistory(orders, blocks, scale * factor, pooling);
  }

  public OrderHistory withPooling(double evenAtOrders) {
    return new OrderHistory(orders, blocks, scale, evenAtOrders);
  }
}
