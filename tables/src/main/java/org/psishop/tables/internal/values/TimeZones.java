package org.psishop.tables.internal.values;

import java.time.DateTimeException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Converts the times in a file to the shop's own.
 *
 * @param shop null if it is not known, so that every time stays as it is written
 * @param source the zone of times that have no offset, or null if it is the shop's
 */
public record TimeZones(@Nullable ZoneId shop, @Nullable ZoneId source) {
  public static final TimeZones NONE = new TimeZones(null, null);

  /** What to say of a source zone that has no shop's zone beside it. */
  public static final String NEEDS_SHOP_ZONE =
      "needs the setting 'time_zone', the shop's own, to convert to";

  public static ZoneId named(String name) throws BadValue {
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(name::equalsIgnoreCase)
              .findFirst()
              .orElse(name));
    } catch (DateTimeException e) {
      throw new BadValue("is not a time zone such as Europe/Berlin, America/Chicago or UTC");
    }
  }

  /** For times that are the shop's unless they have an offset, such as those that a user types. */
  public TimeZones withoutSource() {
    return new TimeZones(shop, null);
  }

  /**
   * A day with no time is the same day everywhere. An offset stays only if it cannot be applied.
   */
  public Dates.Moment local(Dates.Moment written) {
    ZoneId zone = written.offset() != null ? written.offset() : source;
    if (shop == null || zone == null || !written.hasTime()) return written;
    return new Dates.Moment(
        written.at().atZone(zone).withZoneSameInstant(shop).toLocalDateTime(), true);
  }
}
