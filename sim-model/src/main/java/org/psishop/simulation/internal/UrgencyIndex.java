package org.psishop.simulation.internal;

import static java.util.Objects.requireNonNull;

import org.psishop.policy.Policy;
import org.psishop.policy.Urgency;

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

  private final IndexedShop shop;
  private final Routing routing;
  private final Congestion congestion;

  // By work centre. The pace turns ticks of work into mean operations of waiting.
  private final double[] capacity;
  private final double[] pace;
  private final double[] load;

  /** By product, in ticks. */
  private final long[] dueOffset;

  private double perTick;
  private double queueDelay;
  private double inflowDelay;
  private double poolDelay;
  private double stepDelay;
  private double baseDelay;
  private double spread;
  private double spreadGrowth;
  private double insideWeight;
  private double insideFloor;
  private double hold;
  private double holdForQueues;
  private double holdForInflow;
  private double pull;
  private double laterWorkWeight;
  private double nextQueueWeight;
  private double changeoverWeight;
  private double listDelay;
  private double onTimeWeight;

  private int[] product = {};
  private double[] quantity = {};
  private long[] due = {};
  private long[] planned = {};
  private long[] remaining = {};

  // What lies ahead of the part that was last looked at, in mean operations.
  private double queues;
  private double inflow;
  private double delay;
  private double effort;

  UrgencyIndex(IndexedShop shop, Routing routing, Congestion congestion) {
    this.shop = shop;
    this.routing = routing;
    this.congestion = congestion;
    capacity =
        shop.definition.machines().stream()
            .mapToDouble(centre -> centre.count() * shop.definition.availability(centre))
            .toArray();
    pace = new double[shop.centres];
    load = new double[shop.centres];
    dueOffset = new long[shop.products];
  }

  void reset(OrderBook book, Policy policy) {
    Urgency settings = requireNonNull(policy.urgency());
    if (settings.loads().size() != shop.centres)
      throw new IllegalArgumentException(
          "the policy does not fit a shop of " + shop.centres + " work centres");
    perTick = 1 / (settings.operationTime() * (double) shop.ticks.perUnit());
    for (int c = 0; c < shop.centres; c++) {
      pace[c] = perTick / capacity[c];
      load[c] = settings.loads().get(c);
    }
    for (int p = 0; p < shop.products; p++)
      dueOffset[p] = shop.ticks.of(policy.products().get(p).dispatchOffset());
    takeWeights(settings);
    product = book.product;
    quantity = book.quantity;
    due = book.due;
    planned = book.planned;
    remaining = book.remainingWork(shop.routes);
  }

  /**
   * The last tick at which an operation could start with no delay after it, for its order to be on
   * time.
   */
  long latestStart(int operation) {
    int order = routing.orderOf(operation);
    return due[order] + dueOffset[product[order]] - remaining[operation];
  }

  /** Always above 0, unless the part costs nothing. */
  double ofPartInside(int operation, long changeover, long now) {
    int order = routing.orderOf(operation);
    survey(operation, now, 0, true);
    double cost =
        (shop.holdingCost[product[order]] + shop.backlogCost[product[order]]) * quantity[order];
    return insideWeight
        * cost
        * (lateness(operation, now) + insideFloor)
        / timeFor(operation, changeover);
  }

  /** Above 0 if the order should go in, given a machine to start it. */
  double ofUnreleased(int operation, long changeover, long now) {
    survey(operation, now, 0, false);
    return gainOfRelease(operation, now) / timeFor(operation, changeover);
  }

  /**
   * Whether an order belongs on a list, after which it must queue for its first machine like any
   * other.
   */
  boolean belongsOnList(int operation, long now, long untilNextList) {
    double firstQueue = routing.isOutside(operation) ? 0 : leastPresent(operation, now);
    survey(operation, now, firstQueue, false);
    delay += listDelay * (double) untilNextList * perTick;
    return gainOfRelease(operation, now) > 0;
  }

  private double gainOfRelease(int operation, long now) {
    int order = routing.orderOf(operation);
    double holding = shop.holdingCost[product[order]];
    double cost = holding + shop.backlogCost[product[order]];
    if (holding == 0) return quantity[order] * cost * lateness(operation, now) + Double.MIN_NORMAL;
    int centre = routing.centreOf(operation);
    double waiting =
        centre == RouteTable.OUTSIDE
            ? 0
            : (double) congestion.unreleased[centre] * pace[centre] * load[centre] * load[centre];
    double saved =
        holding * (hold + holdForQueues * queues + holdForInflow * inflow - pull * waiting);
    return quantity[order] * (cost * lateness(operation, now) - Math.min(MOST_SAVED * cost, saved));
  }

  /** Walks along the part's later steps, and sums up what awaits it there. */
  private void survey(int operation, long now, double firstQueue, boolean isInside) {
    int first = routing.centreOf(operation);
    double unreleased =
        first == RouteTable.OUTSIDE
            ? 0
            : (double) congestion.unreleased[first] * pace[first] * load[first];
    double ahead = firstQueue;
    double coming = 0;
    double busySteps = 0;
    double laterWork = 0;
    double nextQueue = -1;
    for (int step = routing.stepAfter(operation);
        step != Routing.FINISHED;
        step = routing.stepAfter(step)) {
      int centre = routing.centreOf(step);
      if (centre == RouteTable.OUTSIDE) continue;
      double untilThere = (double) (remaining[operation] - remaining[step]) * perTick;
      double found = Math.max(0, leastPresent(step, now) - untilThere);
      if (nextQueue < 0) nextQueue = found;
      ahead += found;
      coming +=
          (double) Ticks.later(0, congestion.onItsWay[centre] - (isInside ? planned[step] : 0))
              * pace[centre];
      unreleased += (double) congestion.unreleased[centre] * pace[centre] * load[centre];
      busySteps += load[centre] * load[centre];
      laterWork += (double) planned[step] * pace[centre] * load[centre] * load[centre];
    }
    queues = ahead;
    inflow = coming;
    delay =
        queueDelay * ahead + inflowDelay * coming + poolDelay * unreleased + stepDelay * busySteps;
    effort = laterWorkWeight * laterWork + nextQueueWeight * Math.max(0, nextQueue);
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
  private double lateness(int operation, long now) {
    double width = spread + spreadGrowth * delay;
    double excess = delay + baseDelay - (double) (latestStart(operation) - now) * perTick;
    double scale = 1 / Math.sqrt(width * width + excess * excess);
    return 0.5 + 0.5 * scale * (excess + onTimeWeight * width * width * scale * scale);
  }

  private double timeFor(int operation, long changeover) {
    int centre = routing.centreOf(operation);
    return effort
        + (centre == RouteTable.OUTSIDE
            ? 1
            : ((double) planned[operation] + changeoverWeight * (double) changeover)
                * pace[centre]);
  }

  private void takeWeights(Urgency settings) {
    queueDelay = settings.weight(Urgency.Weight.QUEUE_DELAY);
    inflowDelay = settings.weight(Urgency.Weight.INFLOW_DELAY);
    poolDelay = settings.weight(Urgency.Weight.POOL_DELAY);
    stepDelay = settings.weight(Urgency.Weight.STEP_DELAY);
    baseDelay = settings.weight(Urgency.Weight.BASE_DELAY);
    spread = settings.weight(Urgency.Weight.SPREAD);
    spreadGrowth = settings.weight(Urgency.Weight.SPREAD_GROWTH);
    insideWeight = settings.weight(Urgency.Weight.INSIDE_WEIGHT);
    insideFloor = settings.weight(Urgency.Weight.INSIDE_FLOOR);
    hold = settings.weight(Urgency.Weight.HOLD);
    holdForQueues = settings.weight(Urgency.Weight.HOLD_FOR_QUEUES);
    holdForInflow = settings.weight(Urgency.Weight.HOLD_FOR_INFLOW);
    pull = settings.weight(Urgency.Weight.PULL);
    laterWorkWeight = settings.weight(Urgency.Weight.LATER_WORK);
    nextQueueWeight = settings.weight(Urgency.Weight.NEXT_QUEUE);
    changeoverWeight = settings.weight(Urgency.Weight.CHANGEOVER);
    listDelay = settings.weight(Urgency.Weight.LIST_DELAY);
    onTimeWeight = settings.weight(Urgency.Weight.ON_TIME);
  }
}
