package org.psishop.simulation.internal.urgency;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.policy.Urgency;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.AddedTime;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Works out the index of the {@link Urgency} policy: what it is worth to start a part now, per unit
 * of the time that this takes. A late part inside the shop costs holding and backlog for each unit
 * of delay, and an early one nothing, because it must wait for its due date anyway. An unreleased
 * order saves its holding cost for as long as it stays out.
 */
final class UrgencyIndex {
  /**
   * Staying out saves at most this share of what lateness costs, so that every order goes in at
   * last.
   */
  private static final double MOST_SAVED = 0.995;

  /** Costs are summed in these parts of the dearest product's. */
  private static final double COST_UNITS = 1e6;

  // Feeding a centre is worth this share of the work, and more by each mean operation of its
  // excess.
  private static final double FEED_SHARE = 0.3;
  private static final double FEED_FOR_EXCESS = 0.1;

  private final IndexedShop shop;
  private final Routing routing;
  private final Congestion congestion;
  private final RouteStretch stretch;
  private final UrgencyWeights weights = new UrgencyWeights();
  private final double costUnit;

  // By work centre. The pace turns ticks of work into mean operations of waiting, and the pressure
  // is the square of the load.
  private final double[] capacity;
  private final double[] pace;
  private final double[] pressure;

  /** By product, in ticks. */
  private final long[] dueOffset;

  private double perTick;

  /** The work that a centre can have in view without excess, in mean operations. */
  private double room;

  private int[] product = {};
  private double[] quantity = {};
  private int[] routingRow = {};
  private long[] due = {};
  private AddedTime addedTime = AddedTime.NONE;
  private long[] planned = {};
  private long[] remaining = {};

  private final Survey scratch = new Survey();
  private final Survey[] surveyOfProduct;
  private long look;

  /** Of the part that was last judged, in mean operations. */
  private double tooLateBy;

  private double[] backlogCost = {};

  UrgencyIndex(IndexedShop shop, Routing routing, Congestion congestion, RouteStretch stretch) {
    this.shop = shop;
    this.routing = routing;
    this.congestion = congestion;
    this.stretch = stretch;
    capacity =
        shop.definition.machines().stream()
            .mapToDouble(centre -> centre.count() * shop.definition.availability(centre))
            .toArray();
    costUnit =
        Math.max(
            Double.MIN_NORMAL,
            IntStream.range(0, shop.products)
                    .mapToDouble(p -> shop.holdingCost[p] + shop.backlogCost[p])
                    .max()
                    .orElseThrow()
                / COST_UNITS);
    pace = new double[shop.centres];
    pressure = new double[shop.centres];
    dueOffset = new long[shop.products];
    surveyOfProduct = Stream.generate(Survey::new).limit(shop.products).toArray(Survey[]::new);
  }

  void reset(OrderBook book, Policy policy, long lookAhead) {
    Urgency settings = requireNonNull(policy.urgency());
    if (settings.loads().size() != shop.centres)
      throw new IllegalArgumentException(
          "the policy does not fit a shop of " + shop.centres + " work centres");
    perTick = 1 / (settings.operationTime() * (double) shop.ticks.perUnit());
    for (int c = 0; c < shop.centres; c++) {
      pace[c] = perTick / capacity[c];
      pressure[c] = settings.loads().get(c) * settings.loads().get(c);
    }
    for (int p = 0; p < shop.products; p++)
      dueOffset[p] = shop.ticks.of(policy.products().get(p).dispatchOffset());
    weights.takeFrom(settings);
    room = weights.room * (double) lookAhead * perTick;
    backlogCost = book.backlogCost;
    product = book.product;
    quantity = book.quantity;
    routingRow = book.routingRow;
    due = book.due;
    addedTime = book.addedTime;
    planned = book.planned;
    remaining = book.remainingWork(shop.routes);
  }

  /**
   * Counts an order in with 1, and out with -1, among those that others are cheap or dear against.
   */
  void countAmongPeers(int order, int change) {
    congestion.cost += change * (long) (costOf(order) / costUnit);
    congestion.work += change * remaining[routing.first(order)];
    stretch.countAmongPeers(order, change);
  }

  /**
   * The last tick at which an operation could start with no delay after it, for its order to be on
   * time. It is on the usual clock, since an extra shift may not serve every step.
   */
  long latestStart(int operation) {
    int order = routing.orderOf(operation);
    return addedTime.usual(due[order]) + dueOffset[product[order]] - remaining[operation];
  }

  /** Always above 0, unless the part costs nothing. */
  double ofPartInside(int operation, long changeover, long now) {
    int order = routing.orderOf(operation);
    if (OrderBook.isRushed(due[order])) return Double.MAX_VALUE;
    survey(scratch, operation, now, 0, true);
    double cost =
        costOf(order) + weights.insideHolding * shop.holdingCost[product[order]] * quantity[order];
    double late =
        lateness(operation, now, scratch.delay, weights.insideDelay, weights.insideSpread);
    return weights.insideWeight
        * cost
        * (late + weights.insideFloor)
        / effort(scratch, operation, changeover);
  }

  /** Must come before {@link #ofUnreleased} whenever the time or the shop has changed. */
  void startLook() {
    look++;
  }

  /** Above 0 if the order should go in, given a machine to start it. */
  double ofUnreleased(int operation, long changeover, long now) {
    int order = routing.orderOf(operation);
    Survey ahead = surveyOfProduct[product[order]];
    if (ahead.claim(look, routingRow[operation], quantity[order]))
      survey(ahead, operation, now, 0, false);
    double gain = gainOfRelease(ahead, operation, now);
    return gain <= 0 ? gain : gain / effort(ahead, operation, changeover);
  }

  /** Whether the part that was last judged is more likely to be on time than late. */
  boolean wasEarly() {
    return tooLateBy < 0;
  }

  /**
   * Whether an order belongs on a list, after which it must queue for its first machine like any
   * other.
   */
  boolean belongsOnList(int operation, long now, long untilNextList) {
    double firstQueue = routing.isOutside(operation) ? 0 : leastPresent(operation, now);
    survey(scratch, operation, now, firstQueue, false);
    scratch.delay += weights.listDelay * (double) untilNextList * perTick;
    return gainOfRelease(scratch, operation, now) > 0;
  }

  private double gainOfRelease(Survey ahead, int operation, long now) {
    int order = routing.orderOf(operation);
    double cost = costOf(order);
    double holding = shop.holdingCost[product[order]] * quantity[order];
    double saved =
        holding
            * (weights.hold
                + weights.holdForQueues * ahead.queues
                + weights.holdForInflow * ahead.inflow);
    double usualCostPerTick = (double) congestion.cost * costUnit / (double) congestion.work;
    saved -= weights.feedPull * ahead.feed * usualCostPerTick / perTick;
    int centre = routing.centreOf(operation);
    if (centre != RouteTable.OUTSIDE) {
      double usualCost = usualCostPerTick / capacity[centre] * (double) planned[operation];
      saved -=
          pressure[centre]
              * (weights.poolPull * holding * (double) congestion.unreleased[centre] * pace[centre]
                  + weights.bottleneckPull * usualCost * pressure[centre]);
    }
    double gain =
        cost * lateness(operation, now, ahead.delay, weights.releaseDelay, weights.releaseSpread)
            - Math.min(MOST_SAVED * cost, saved);
    return cost == 0 ? Math.max(gain, Double.MIN_NORMAL * COST_UNITS) : gain;
  }

  /** Walks along the part's later steps, and sums up what awaits it there. */
  private void survey(Survey ahead, int operation, long now, double firstQueue, boolean isInside) {
    double queued = firstQueue;
    double coming = 0;
    double busySteps = 0;
    double laterWork = 0;
    double nextQueue = -1;
    double excess =
        isInside || routing.isOutside(operation)
            ? 0
            : excessAt(routing.centreOf(operation), leastPresent(operation, now));
    double feed = 0;
    for (int step = routing.stepAfter(operation);
        step != Routing.FINISHED;
        step = routing.stepAfter(step)) {
      int centre = routing.centreOf(step);
      if (centre == RouteTable.OUTSIDE) continue;
      double present = leastPresent(step, now);
      double found =
          atLeastZero(present - (double) (remaining[operation] - remaining[step]) * perTick);
      if (nextQueue < 0) nextQueue = found;
      queued += found;
      double onItsWay =
          (double) Ticks.later(0, congestion.onItsWay[centre] - (isInside ? planned[step] : 0))
              * pace[centre];
      coming += onItsWay;
      busySteps += pressure[centre];
      double work = (double) planned[step] * pace[centre] * pressure[centre];
      laterWork += work;
      if (isInside) continue;
      double ownExcess = excessAt(centre, present);
      excess += ownExcess;
      feed +=
          work
              * pressure[centre]
              * (FEED_SHARE + FEED_FOR_EXCESS * ownExcess)
              * atLeastZero(1 - (found + onItsWay / 2) / weights.dryBelow);
    }
    int order = routing.orderOf(operation);
    double ownStretch = stretch.of(order);
    coming /= stretch.ofPeers();
    excess /= ownStretch;
    ahead.feed = feed;
    ahead.queues = queued / ownStretch;
    ahead.inflow = coming / ownStretch;
    ahead.delay =
        (weights.queueDelay * queued + weights.inflowDelay * coming + weights.stepDelay * busySteps)
                * (1 + weights.rankDelay * cheapness(order))
            + weights.excessDelay * excess
            + weights.workDelay * (double) remaining[operation] * perTick;
    ahead.laterEffort = weights.laterWork * laterWork + weights.nextQueue * atLeastZero(nextQueue);
  }

  /** By how much a centre has more work in view, released or not, than it has room for. */
  private double excessAt(int centre, double present) {
    return atLeastZero(
        present
            + (double) (congestion.inPool[centre] + congestion.onItsWay[centre]) * pace[centre]
            - room);
  }

  /** From -1 to 1: by how much the order costs less for its work than its peers do. */
  private double cheapness(int order) {
    double peers = (double) congestion.cost * costUnit * (double) remaining[routing.first(order)];
    double own = costOf(order) * (double) congestion.work;
    return peers + own == 0 ? 0 : (peers - own) / (peers + own);
  }

  /**
   * The wait for the work that is at a step's centre now, or at the emptiest of its alternatives.
   */
  private double leastPresent(int step, long now) {
    int centre = routing.centreOf(step);
    double least = (double) congestion.present(centre, now) * pace[centre];
    if (routing.isStraight()) return least;
    for (int way = routing.nextAlternative(step);
        way != Routing.NONE;
        way = routing.nextAlternative(way)) {
      int other = routing.centreOf(way);
      least = Math.min(least, (double) congestion.present(other, now) * pace[other]);
    }
    return least;
  }

  /**
   * The chance of being late, and on top what it is worth to tip that chance. The curve needs only
   * a square root, which is the same on every machine.
   */
  private double lateness(int operation, long now, double delay, double baseDelay, double spread) {
    double width = spread + weights.spreadGrowth * delay;
    tooLateBy =
        delay + baseDelay - (double) (latestStart(operation) - addedTime.usual(now)) * perTick;
    double scale = 1 / Math.sqrt(width * width + tooLateBy * tooLateBy);
    return 0.5 + 0.5 * scale * (tooLateBy + weights.onTime * width * width * scale * scale);
  }

  private double effort(Survey ahead, int operation, long changeover) {
    return ahead.laterEffort
        + ((double) planned[operation] + weights.changeover * (double) changeover)
            * pace[routing.centreOf(operation)];
  }

  /** What the order costs per time unit while it is inside and late. */
  private double costOf(int order) {
    return (shop.holdingCost[product[order]] + backlogCost[order]) * quantity[order];
  }

  /** Math.max must mind NaN and the sign of zero, which makes it several times as slow. */
  private static double atLeastZero(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
