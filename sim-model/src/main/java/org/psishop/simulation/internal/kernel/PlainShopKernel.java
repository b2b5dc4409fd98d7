package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.PackedRoutes;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.Release;

/**
 * Simulates the paper's kind of run two to three times as fast as the general kernel. It handles
 * only the features that it lists.
 *
 * <p>Events are kept in arrays indexed by tick, so no heap is needed. There are at most 64
 * machines, so a set of them is one long. Java shifts a long by the low six bits of a number, so
 * machines, slots and links need no masking there.
 */
final class PlainShopKernel {
  private static final Set<Feature> SUPPORTED =
      Set.of(
          Feature.SETUP_TIMES, Feature.VARYING_TIMES, Feature.OWN_ROUTES, Feature.RELEASE_OFFSETS);

  private static final Feature[] UNSUPPORTED =
      Stream.of(Feature.values())
          .filter(feature -> !SUPPORTED.contains(feature))
          .toArray(Feature[]::new);

  /** With more ticks than this for each operation, the general kernel is faster. */
  private static final int TICKS_PER_OPERATION = 256;

  /** Each tick takes 24 bytes. */
  private static final int MOST_TICKS = 1 << 20;

  private static final int MACHINE = Long.SIZE - 1;
  private static final int END = -1;

  private final IndexedShop shop;
  private final Schedule schedule;
  private final ShopRules rules;
  private final Release rule;
  private final boolean supportsShop;
  private final BitQueues waiting;

  /** By machine: the link that follows the operation that it is running. */
  private final int[] then = new int[Long.SIZE];

  /** By machine: a bit for each word of its queue that is not empty. */
  private final long[] filled = new long[Long.SIZE];

  // By tick: the machines that finish, and the heads of two lists of orders.
  private long[] finishing = {};
  private int[] becomingEligible = {};
  private int[] leaving = {};

  /** A bit for each tick that has an event. */
  private long[] eventful = {};

  /** An order is on one list at a time. */
  private int[] nextInList = {};

  /** The queues, as a bit for each slot. */
  private long[] words = {};

  /** By slot. */
  private int[] startedAt = {};

  PlainShopKernel(IndexedShop shop, ShopRules rules) {
    this.shop = shop;
    this.rules = rules;
    schedule = rules.schedule;
    rule = rules.release;
    supportsShop = Stream.of(UNSUPPORTED).noneMatch(shop::has);
    waiting = new BitQueues(shop.products);
  }

  boolean supports(OrderBook book, Policy policy) {
    if (!supportsShop) return false;
    for (Feature feature : UNSUPPORTED) {
      if (feature.isOfPolicy() && feature.isUsedBy(policy)) return false;
    }
    return shop.horizon <= Math.min(MOST_TICKS, (long) TICKS_PER_OPERATION * book.operations)
        && PackedRoutes.fits(book);
  }

  /** Records each order's release and finish, and nothing else. */
  Schedule run(OrderBook book, Policy policy) {
    rules.reset(book, policy);
    schedule.resetOrders(book);
    int horizon = (int) shop.horizon;
    reset(book, horizon);
    PackedRoutes routes = book.routes(horizon);
    long busy = 0;
    long queued = 0;
    for (int now = nextEvent(0); now < horizon; now = nextEvent(now + 1)) {
      busy ^= finishing[now];
      for (long done = finishing[now]; done != 0; done &= done - 1) {
        int link = then[Long.numberOfTrailingZeros(done) & MACHINE];
        if (link >= 0) queued |= enqueue(link);
        else finish(book, ~link, now);
      }
      // Orders that become eligible get in line before a delivery hands its place to the first in
      // line.
      for (int order = becomingEligible[now]; order != END; order = nextInList[order])
        queued |= becomeEligible(book, routes, order, now);
      for (int order = leaving[now]; order != END; order = nextInList[order])
        queued |= deliver(book, routes, order, now);
      // A run leaves its ticks empty for the next.
      finishing[now] = 0;
      becomingEligible[now] = END;
      leaving[now] = END;
      long ready = queued & ~busy;
      busy |= ready;
      for (; ready != 0; ready &= ready - 1)
        queued ^= start(routes, Long.numberOfTrailingZeros(ready) & MACHINE, now);
    }
    return schedule;
  }

  /** Also records each operation's times, which follow from its start. */
  Schedule runInFull(OrderBook book, Policy policy) {
    schedule.resetForCost(book);
    makeRoomForStarts(book);
    Arrays.fill(startedAt, (int) shop.horizon);
    run(book, policy);
    int[] durations = book.routes(shop.horizon).duration;
    long reached = 0;
    for (int op = 0; op < book.operations; op++) {
      int slot = book.byCentre.slotOf[op];
      schedule.queued[op] = reached;
      schedule.start[op] = orNever(startedAt[slot]);
      schedule.machine[op] = book.centre[op];
      reached = orNever(startedAt[slot] + durations[slot]);
      schedule.end[op] = reached;
    }
    for (int order = 0; order < book.orders; order++)
      schedule.queued[book.firstOperation[order]] = schedule.release[order];
    return schedule;
  }

  private long orNever(int tick) {
    return tick < shop.horizon ? tick : Ticks.NEVER;
  }

  private void makeRoomForStarts(OrderBook book) {
    if (startedAt.length < book.byCentre.itemAt.length)
      startedAt = new int[Schedule.withRoom(book.byCentre.itemAt.length)];
  }

  /** The first tick from this one on that has an event. The horizon has one. */
  private int nextEvent(int from) {
    int word = from >>> 6;
    long bits = eventful[word] & (-1L << from);
    while (bits == 0) bits = eventful[++word];
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }

  private void reset(OrderBook book, int horizon) {
    if (becomingEligible.length == 0) {
      finishing = new long[2 * horizon];
      becomingEligible = new int[horizon + 1];
      leaving = new int[horizon + 1];
      eventful = new long[horizon / 32 + 2];
      Arrays.fill(becomingEligible, END);
      Arrays.fill(leaving, END);
    }
    if (nextInList.length < book.orders) nextInList = new int[Schedule.withRoom(book.orders)];
    if (words.length < book.byCentre.firstWord[shop.centres])
      words = new long[Schedule.withRoom(book.byCentre.firstWord[shop.centres])];
    makeRoomForStarts(book);
    Arrays.fill(eventful, 0);
    mark(horizon);
    Arrays.fill(words, 0);
    Arrays.fill(filled, 0);
    waiting.reset(book.byProduct);
    // Backward, so that each tick's list comes out in EDD order.
    for (int order = book.orders - 1; order >= 0; order--) {
      push(becomingEligible, rule.eligibleAt(order), order);
    }
  }

  /** All ticks from the horizon on share one list, which nobody reads. */
  private void push(int[] lists, long tick, int order) {
    int list = (int) Ticks.earlier(tick, lists.length - 1);
    nextInList[order] = lists[list];
    lists[list] = order;
    mark(list);
  }

  private void mark(int tick) {
    eventful[tick >>> 6] |= 1L << tick;
  }

  private void finish(OrderBook book, int order, int now) {
    schedule.finish[order] = now;
    // Only under a cap does anything follow from a delivery.
    if (rule.isCapped(book.product[order])) push(leaving, Ticks.later(now, book.due[order]), order);
  }

  /**
   * A product with room has nobody waiting. This and the next three give the bit of the machine
   * that got a part, if any.
   */
  private long becomeEligible(OrderBook book, PackedRoutes routes, int order, int now) {
    int product = book.product[order];
    if (!rule.productHasRoom(product)) {
      waiting.add(product, order);
      return 0;
    }
    rule.enter(order);
    return release(routes, order, now);
  }

  /** The order hands its place to the next of its product, so the count inside stays as it is. */
  private long deliver(OrderBook book, PackedRoutes routes, int order, int now) {
    int product = book.product[order];
    if (waiting.size(product) > 0) return release(routes, waiting.poll(product), now);
    rule.leave(order);
    return 0;
  }

  private long release(PackedRoutes routes, int order, int now) {
    schedule.release[order] = now;
    return enqueue(routes.first[order]);
  }

  private long enqueue(int link) {
    int slot = link >>> PackedRoutes.SLOT_SHIFT;
    words[slot >>> 6] |= 1L << slot;
    filled[link & MACHINE] |= 1L << (link >>> PackedRoutes.WORD_SHIFT);
    return 1L << link;
  }

  /** Gives the machine's bit if that emptied its queue. */
  private long start(PackedRoutes routes, int machine, int now) {
    int place = Long.numberOfTrailingZeros(filled[machine]);
    int word = routes.firstWord[machine] + place;
    long bits = words[word];
    int slot = word << 6 | Long.numberOfTrailingZeros(bits);
    words[word] = bits & (bits - 1);
    filled[machine] ^= oneIfZero(bits & (bits - 1)) << place;
    then[machine] = routes.next[slot];
    startedAt[slot] = now;
    int end = now + routes.duration[slot];
    finishing[end] |= 1L << machine;
    mark(end);
    return oneIfZero(filled[machine]) << machine;
  }

  /** Without a branch, which could not be predicted. */
  private static long oneIfZero(long bits) {
    return ((bits - 1) & ~bits) >>> 63;
  }
}
