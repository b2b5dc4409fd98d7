package org.psishop.shop;

import java.time.LocalDateTime;

/**
 * Describes a dated exception from the usual week, such as an overhaul, a holiday or overtime.
 *
 * @param resource a work centre, one machine as in "Mill #2", a crew or a person; or empty for the
 *     whole shop
 */
public record CalendarEntry(
    String resource, LocalDateTime from, LocalDateTime to, Kind kind, String note) {
  /** Where two entries overlap, being down wins. */
  public enum Kind {
    DOWN,
    EXTRA
  }

  public CalendarEntry {
    Require.that(to.isAfter(from), "a calendar entry must end after it starts");
  }
}
