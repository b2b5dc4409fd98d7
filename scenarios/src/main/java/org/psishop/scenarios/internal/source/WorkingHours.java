package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.BadValue;

/** Reads weekly hours such as "Mon-Fri 06:00-14:00, 15:00-22:00; Sat 06:00-12:00". */
public final class WorkingHours {
  private static final String CLOCK = "(\\d{1,2})(?:[:.h]([0-5]\\d))?(?::00)? ?([ap]m)?";
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,;&/+:]*(?:and )?(?:"
              + CLOCK
              + " ?(?:-|to) ?"
              + CLOCK
              + "|([a-z]+)\\.?(?: ?(?:-|to ) ?([a-z]+)\\.?)?)[\\s,;]*");
  private static final Pattern CLOCK_TOKEN =
      Pattern.compile(
          "\\G[\\s,;&/+:]*(?:and |at )?(?:"
              + CLOCK
              + "|([a-z]+)\\.?(?: ?(?:-|to ) ?([a-z]+)\\.?)?)[\\s,;]*");
  private static final List<String> ENGLISH =
      List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");
  private static final List<String> GERMAN =
      List.of("montag", "dienstag", "mittwoch", "donnerstag", "freitag", "samstag", "sonntag");
  private static final int DAY = 86_400;

  private WorkingHours() {}

  /** Null if the cell is blank or bad. */
  public static @Nullable WeeklyHours read(Row row, Column column, Unit unit) {
    if (!row.has(column)) return null;
    try {
      if (unit == Unit.PERIOD)
        throw new BadValue(
            "needs a clock, but the scenario counts in periods; give the setting 'time_unit' the"
                + " value minute, hour or day");
      return parse(row.text(column));
    } catch (BadValue e) {
      row.reject(column, e);
      return null;
    }
  }

  public static WeeklyHours parse(String written) throws BadValue {
    String text = written.toLowerCase(Locale.ROOT).replaceAll("\\p{Pd}", "-");
    if (text.equals("24/7")) return WeeklyHours.ALWAYS;
    List<WeeklyHours.Shift> shifts = new ArrayList<>();
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    boolean listingDays = false;
    int end = 0;
    for (Matcher token = TOKEN.matcher(text);
        text.length() < 1000 && token.find();
        end = token.end()) {
      if (token.group(7) != null) {
        if (!listingDays) days.clear();
        days.addAll(days(token.group(7), requireNonNullElse(token.group(8), token.group(7))));
      } else {
        int from = seconds(token, 1) % DAY;
        int to = seconds(token, 4);
        // "9-5" could be an office day or a shift of 20 hours.
        if (to <= from && token.group(5) == null && token.group(6) == null && from <= DAY / 2)
          throw notUnderstood();
        days.forEach(
            day -> shifts.add(new WeeklyHours.Shift(day, from, to <= from ? to + DAY : to)));
      }
      listingDays = token.group(7) != null;
    }
    if (end < text.length() || listingDays || shifts.isEmpty()) throw notUnderstood();
    return new WeeklyHours(shifts);
  }

  /**
   * Reads clock times such as "Mon-Fri 06:00, 14:00; Sat 08:00". One for every day, or with no day,
   * holds on the days that the shop works.
   */
  public static List<ReleaseTimes.ClockTime> parseClockTimes(String written, WeeklyHours shop)
      throws BadValue {
    String text = written.toLowerCase(Locale.ROOT).replaceAll("\\p{Pd}", "-");
    List<ReleaseTimes.ClockTime> times = new ArrayList<>();
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    boolean listingDays = false;
    int end = 0;
    try {
      for (Matcher token = CLOCK_TOKEN.matcher(text);
          text.length() < 1000 && token.find();
          end = token.end()) {
        if (token.group(4) != null) {
          if (!listingDays) days.clear();
          days.addAll(days(token.group(4), requireNonNullElse(token.group(5), token.group(4))));
        } else {
          int second = seconds(token, 1);
          for (DayOfWeek day : days.size() == 7 ? daysAtWork(second % DAY, shop) : days)
            times.add(
                new ReleaseTimes.ClockTime(
                    day.plus(second / DAY), LocalTime.ofSecondOfDay(second % DAY)));
        }
        listingDays = token.group(4) != null;
      }
      if (end < text.length() || listingDays || times.isEmpty()) throw notUnderstood();
    } catch (BadValue e) {
      throw new BadValue(
          "is not understood as clock times; write them like Mon-Fri 06:00, or Mon, Thu 06:00"
              + " 14:00");
    }
    return times;
  }

  /** The days on which the shop works at a time of day, or else those on which it works at all. */
  private static Set<DayOfWeek> daysAtWork(int second, WeeklyHours shop) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (WeeklyHours.Shift shift : shop.shifts()) {
      if (shift.from() <= second && second < shift.to()) days.add(shift.day());
      if (second + DAY < shift.to()) days.add(shift.day().plus(1));
    }
    if (days.isEmpty()) shop.shifts().forEach(shift -> days.add(shift.day()));
    return days;
  }

  private static List<DayOfWeek> days(String first, String last) throws BadValue {
    if (first.equals("daily")) return List.of(DayOfWeek.values());
    int from = dayIndex(first);
    return IntStream.rangeClosed(0, Math.floorMod(dayIndex(last) - from, 7))
        .mapToObj(i -> DayOfWeek.MONDAY.plus(from + (long) i))
        .toList();
  }

  private static int dayIndex(String name) throws BadValue {
    return IntStream.range(0, 7)
        .filter(
            i ->
                name.length() > 1
                    && (ENGLISH.get(i).startsWith(name) || GERMAN.get(i).startsWith(name)))
        .findFirst()
        .orElseThrow(WorkingHours::notUnderstood);
  }

  private static int seconds(Matcher token, int group) throws BadValue {
    int hour = Integer.parseInt(token.group(group));
    if (token.group(group + 2) != null && hour <= 12)
      hour = hour % 12 + (token.group(group + 2).equals("pm") ? 12 : 0);
    int seconds =
        3600 * hour + 60 * Integer.parseInt(requireNonNullElse(token.group(group + 1), "0"));
    if (seconds > DAY) throw notUnderstood();
    return seconds;
  }

  private static BadValue notUnderstood() {
    return new BadValue(
        "is not understood as working hours; write them like Mon-Fri 06:00-22:00; Sat 06:00-12:00");
  }
}
