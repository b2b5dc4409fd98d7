package org.psishop.planning.internal.changes;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.tuning.internal.ShopChange;

/**
 * Describes one change to today's floor. A plan with changes is a what-if, and says who gains and
 * who slips. Names are checked when the change is applied, by {@link CaseBuilder}.
 */
public sealed interface Change {
  /**
   * A machine stands still.
   *
   * @param machine "Mill #2", or "Mill" for any one of them
   * @param from null for now
   */
  record Down(String machine, @Nullable ShopTime from, ShopTime until) implements Change {}

  /** A work centre works between two moments, or with an empty name the whole shop. */
  record ExtraShift(String centre, LocalDateTime from, LocalDateTime to) implements Change {
    /** A shift that ends no later than it starts runs past midnight. */
    public static ExtraShift on(String centre, LocalDateTime from, LocalDateTime to) {
      return new ExtraShift(centre, from, to.isAfter(from) ? to : to.plusDays(1));
    }
  }

  /** An order goes in at once, and first at every machine. */
  record Rush(String order) implements Change {}

  /** An order stays where it is, with no time given for good. */
  record Hold(String order, @Nullable ShopTime until) implements Change {}

  /** Work centres or crews have other counts. */
  record Counts(ShopChange counts) implements Change {}
}
