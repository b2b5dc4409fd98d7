package org.psishop.simulation.internal.book;

import org.psishop.simulation.internal.model.AddedTime;

/** Holds what all books of one set of runs have in common, whatever their luck. */
public final class BookTerms {
  final ReleaseTicks releaseTicks;

  /** Whether no order comes after the book's. */
  final boolean isReplay;

  final AddedTime addedTime;

  /** For the first orders as they are drawn, the tick before which each may not go in. */
  final long[] notBefore;

  public BookTerms(
      ReleaseTicks releaseTicks, boolean isReplay, AddedTime addedTime, long[] notBefore) {
    this.releaseTicks = releaseTicks;
    this.isReplay = isReplay;
    this.addedTime = addedTime;
    this.notBefore = notBefore;
  }

  static BookTerms plain(ReleaseTicks releaseTicks, boolean isReplay) {
    return new BookTerms(releaseTicks, isReplay, AddedTime.NONE, new long[0]);
  }
}
