package org.psishop.simulation.internal.snapshot;

import org.psishop.policy.Policy;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Tells how far each open order has got in a book with planned times, and guesses the times that
 * its row leaves out.
 */
final class OrderProgress {
  private final IndexedShop shop;
  private final Floor floor;
  private final Policy policy;
  private final OrderBook book;
  private final Routing routing;
  private final int[] numberOfRow;
  private final long now;

  OrderProgress(
      IndexedShop shop,
      Floor floor,
      Policy policy,
      OrderBook book,
      Routing routing,
      int[] numberOfRow) {
    this.shop = shop;
    this.floor = floor;
    this.policy = policy;
    this.book = book;
    this.routing = routing;
    this.numberOfRow = numberOfRow;
    now = shop.ticks.of(floor.now());
  }

  /**
   * Those released first have mostly queued longest. At a batch machine a guess would end a part's
   * patience.
   */
  long likelyQueuedAt(int row, int step) {
    return shop.takesBatches(routing.centreOf(step))
        ? now - 1
        : Math.min(now - 1, releasedAt(row) + workDone(row));
  }

  /**
   * Where it is not given: as early as the policy allowed, or with no arrival so as to have waited
   * as long as it worked.
   */
  long releasedAt(int row) {
    OpenOrder open = floor.orders().get(row);
    if (!open.released()) return now;
    if (open.releasedAt() != null) return Math.min(now, shop.ticks.of(open.releasedAt()));
    if (open.order().arrival() == 0) return now - 2 * workDone(row);
    double lead = policy.products().get(book.product[numberOfRow[row]]).releaseLead();
    return Math.min(
        now - workDone(row),
        shop.ticks.of(Math.max(open.order().arrival(), open.order().due() - lead)));
  }

  private long workDone(int row) {
    long[] remaining = book.remainingWork(shop.routes);
    int step = stepOf(row);
    return remaining[routing.first(numberOfRow[row])]
        - (step == Routing.FINISHED ? 0 : remaining[step]);
  }

  int stepOf(int row) {
    return routing.after(numberOfRow[row], floor.orders().get(row).stepsDone());
  }

  /** The one of its step's centres that an order is said to be at, or -1. */
  int namedCentre(int row) {
    String name = floor.orders().get(row).machine();
    for (int way = stepOf(row);
        way != Routing.NONE && !name.isEmpty();
        way = routing.nextAlternative(way)) {
      if (shop.definition.machines().get(routing.centreOf(way)).name().equals(name))
        return routing.centreOf(way);
    }
    return -1;
  }

  /** The way to do a step at a centre. Where there are several, routing takes the quickest. */
  int wayAt(int step, int centre) {
    int quickest = Routing.NONE;
    for (int way = step; way != Routing.NONE && centre >= 0; way = routing.nextAlternative(way)) {
      if (routing.centreOf(way) == centre
          && (quickest == Routing.NONE || book.planned[way] < book.planned[quickest]))
        quickest = way;
    }
    return quickest == Routing.NONE ? step : quickest;
  }
}
