package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.Book;
import org.psishop.simulation.internal.ReleaseRule;

/**
 * Under workload limits or a shop cap: the products that have an order waiting and room under their
 * own cap.
 */
final class Contenders {
  static final int NONE = -1;

  private final long[] words;
  private final Backlog backlog;
  private final ReleaseRule rule;

  Contenders(int products, Backlog backlog, ReleaseRule rule) {
    words = new long[(products + Long.SIZE - 1) / Long.SIZE];
    this.backlog = backlog;
    this.rule = rule;
  }

  void reset() {
    Arrays.fill(words, 0);
  }

  void update(int product) {
    if (backlog.waitsWithRoom(product)) words[product >>> 6] |= 1L << product;
    else words[product >>> 6] &= ~(1L << product);
  }

  /** The product of the lowest-ranked order that the rule admits now. */
  int winner(Book book) {
    int bestOrder = NONE;
    long bestRank = Long.MAX_VALUE;
    for (int word = 0; word < words.length && rule.shopHasRoom(); word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        int product = word << 6 | Long.numberOfTrailingZeros(bits);
        if (!rule.admits(product)) continue;
        int order = backlog.first(product);
        long rank = rule.rank(product, book.due[order]);
        if (rank < bestRank || (rank == bestRank && order < bestOrder)) {
          bestRank = rank;
          bestOrder = order;
        }
      }
    }
    return bestOrder == NONE ? NONE : book.product[bestOrder];
  }
}
