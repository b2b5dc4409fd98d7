package org.psishop.simulation.internal.model;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Batch;
import org.psishop.shop.Changeover;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;

/**
 * Converts between the shop's time unit and ticks. The engines count in whole ticks, so that they
 * agree exactly.
 */
public record Ticks(long perUnit) {
  /** Later than any event, and small enough to add to or shift without overflow. */
  public static final long NEVER = 1L << 46;

  /** Drawn times are rounded to ticks, so the mean operation must span this many. */
  private static final double RESOLUTION = 500;

  /** Ticks per period. The longest horizon still fits {@link #NEVER} at this many. */
  private static final long FINEST_FOR_SETTINGS = 10_000;

  /**
   * The coarsest tick in which all given times are whole and drawn ones lose nothing that matters.
   */
  public static Ticks fitting(Shop shop, Demand demand, double... otherTimes) {
    List<Operation> operations = shop.operations().toList();
    double[] times =
        Stream.of(
                operations.stream()
                    .flatMapToDouble(
                        operation ->
                            DoubleStream.of(
                                operation.time(), operation.setup(), operation.waitAfter())),
                shop.machines().stream().flatMapToDouble(Ticks::timesOf),
                timesOf(demand),
                DoubleStream.of(shop.releaseTimes().every()),
                DoubleStream.of(otherTimes))
            .flatMapToDouble(stream -> stream)
            .toArray();
    double meanOperation =
        operations.stream()
            .filter(operation -> !operation.isOutside())
            .mapToDouble(operation -> operation.duration(1))
            .average()
            .orElse(1);
    double atLeast = needsFineTime(shop, demand) ? Math.max(2, RESOLUTION / meanOperation) : 1;
    long[] candidates = candidates(shop.calendar());
    return new Ticks(
        LongStream.of(candidates)
            .filter(
                perUnit ->
                    perUnit >= atLeast
                        && DoubleStream.of(times).allMatch(time -> isWhole(time * perUnit)))
            .findFirst()
            .orElse(candidates[candidates.length - 1]));
  }

  /**
   * These ticks, or finer ones if a setting of the policy falls between two. Shops with a clock are
   * not timed more finely than to the second for this.
   */
  public Ticks refinedFor(Policy policy, ShopCalendar calendar) {
    long finest = calendar.unit() == Unit.PERIOD ? FINEST_FOR_SETTINGS : calendar.secondsPerUnit();
    if (perUnit >= finest || holdsWhole(policy)) return this;
    if (calendar.unit() != Unit.PERIOD) return new Ticks(finest);
    return new Ticks(10 * perUnit).refinedFor(policy, calendar);
  }

  /** The nearest tick to a time. */
  public long of(double time) {
    double exact = time * perUnit;
    if (Math.abs(exact) >= NEVER) return exact > 0 ? NEVER : -NEVER;
    return Math.round(exact);
  }

  /** The last tick at or before a time. */
  public long floor(double time) {
    return (long) Math.floor(Math.min(NEVER, time * perUnit) + 1e-6);
  }

  public double inUnits(double ticks) {
    return ticks / perUnit;
  }

  /** The minimum without a branch, which would be mispredicted half the time. */
  public static long earlier(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  public static long later(long a, long b) {
    return -earlier(-a, -b);
  }

  /** Indexed loops, because this runs before every replication and must allocate nothing. */
  private boolean holdsWhole(Policy policy) {
    for (int p = 0; p < policy.products().size(); p++) {
      ProductSettings own = policy.products().get(p);
      if (!holds(own.releaseLead()) || !holds(own.releaseOffset()) || !holds(own.dispatchOffset()))
        return false;
    }
    for (int c = 0; c < policy.workloadLimits().size(); c++) {
      if (!holds(policy.workloadLimits().get(c))) return false;
    }
    return (policy.urgency() == null || holds(policy.urgency().reviewEvery()))
        && (policy.lumsCor() == null || holds(policy.lumsCor().period()));
  }

  /** Whether a time falls on a tick. */
  public boolean holds(double time) {
    return Double.isInfinite(time) || isWhole(time * perUnit);
  }

  public static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= 1e-13 * Math.abs(value);
  }

  private static long[] candidates(ShopCalendar calendar) {
    if (calendar.unit() == Unit.PERIOD)
      return new long[] {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};
    long second = calendar.secondsPerUnit();
    return new long[] {1, second, 10 * second, 100 * second, 1_000 * second};
  }

  private static boolean needsFineTime(Shop shop, Demand demand) {
    boolean wholeLots =
        demand instanceof DemandRates
            ? demand.byProduct().stream().allMatch(product -> isWhole(product.quantity()))
            : ordersOf(demand).stream().allMatch(order -> isWhole(order.quantity()));
    return !wholeLots
        || !shop.releaseTimes().at().isEmpty()
        || !shop.plant().crewHours().isEmpty()
        || shop.plant().people().stream().anyMatch(person -> person.hours() != null)
        || (demand instanceof DemandRates rates && rates.poisson())
        || shop.machines().stream()
            .anyMatch(
                centre -> centre.timeCv() > 0 || centre.breaksDown() || centre.hours() != null);
  }

  private static DoubleStream timesOf(WorkCentre centre) {
    return DoubleStream.concat(
        centre.changeovers().stream().mapToDouble(Changeover::time),
        Stream.ofNullable(centre.batch()).mapToDouble(Batch::longestWait).filter(Double::isFinite));
  }

  private static DoubleStream timesOf(Demand demand) {
    return demand instanceof DemandRates
        ? demand.byProduct().stream()
            .flatMapToDouble(product -> DoubleStream.of(product.dueMin(), product.dueMax()))
        : ordersOf(demand).stream()
            .flatMapToDouble(order -> DoubleStream.of(order.arrival(), order.due()));
  }

  private static List<Order> ordersOf(Demand demand) {
    return demand instanceof OrderHistory history
        ? history.orders()
        : ((FixedOrders) demand).orders();
  }
}
