package org.psishop.simulation.internal.book;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.model.AddedTime;

/**
 * Holds what all books of one set of runs have in common, whatever their luck.
 *
 * @param isReplay whether no order comes after the book's
 * @param calendar that of the run's clock, where it runs along real dates
 * @param rows the terms of the first orders as they are drawn
 */
public record BookTerms(
    ReleaseTicks releaseTicks,
    boolean isReplay,
    AddedTime addedTime,
    @Nullable ShopCalendar calendar,
    List<Row> rows) {
  /**
   * Holds one open order's terms, in ticks.
   *
   * @param notBefore it may not go in before this
   * @param material it may start no step before this
   * @param parent the row that it is a component of, or -1
   */
  public record Row(long notBefore, long material, int parent, double backlogCost) {}

  static BookTerms plain(ReleaseTicks releaseTicks, boolean isReplay) {
    return new BookTerms(releaseTicks, isReplay, AddedTime.NONE, null, List.of());
  }
}
