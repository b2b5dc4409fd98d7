package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.release.Release;

/**
 * Finds the next order to release under workload limits or a shop cap, where all orders of a
 * product need the same work centres. A candidate is a product with an order waiting and room under
 * its own cap. One that a work centre holds back is parked there, and not looked at again until
 * that centre has room.
 */
final class ReleaseCandidates {
  static final int NONE = -1;

  private final long[] words;
  private final OrderPool pool;
  private final Release rule;

  // A list of parked products for each centre.
  private final int[] firstParked;
  private final int[] nextParked;
  private final boolean[] parked;

  ReleaseCandidates(IndexedShop shop, OrderPool pool, Release rule) {
    words = new long[(shop.products + Long.SIZE - 1) / Long.SIZE];
    firstParked = new int[shop.centres];
    nextParked = new int[shop.products];
    parked = new boolean[shop.products];
    this.pool = pool;
    this.rule = rule;
  }

  void reset() {
    Arrays.fill(words, 0);
    Arrays.fill(firstParked, NONE);
    Arrays.fill(parked, false);
  }

  void recallWhereThereIsRoom() {
    for (int centre = 0; centre < firstParked.length; centre++) {
      if (firstParked[centre] == NONE || rule.workloads.isOver(centre)) continue;
      for (int product = firstParked[centre]; product != NONE; product = nextParked[product]) {
        parked[product] = false;
        update(product);
      }
      firstParked[centre] = NONE;
    }
  }

  void update(int product) {
    if (!parked[product] && pool.waitsWithRoom(product)) words[product >>> 6] |= 1L << product;
    else words[product >>> 6] &= ~(1L << product);
  }

  /** The product of the lowest-ranked order that the rule admits now. */
  int winner(OrderBook book) {
    int bestOrder = NONE;
    long bestRank = Long.MAX_VALUE;
    for (int word = 0; word < words.length && rule.shopHasRoom(); word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        int product = word << 6 | Long.numberOfTrailingZeros(bits);
        if (parkIfHeldBack(product)) continue;
        int order = pool.first(product);
        long rank = rule.rank(order);
        if (rank < bestRank || (rank == bestRank && order < bestOrder)) {
          bestRank = rank;
          bestOrder = order;
        }
      }
    }
    return bestOrder == NONE ? NONE : book.product[bestOrder];
  }

  private boolean parkIfHeldBack(int product) {
    int centre = rule.overloadedCentreOn(product);
    if (centre == Release.NO_CENTRE) return false;
    nextParked[product] = firstParked[centre];
    firstParked[centre] = product;
    parked[product] = true;
    update(product);
    return true;
  }
}
