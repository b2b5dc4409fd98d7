package org.psishop.tuning.internal.result;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.WeeklyHours;

/** Writes weekly hours and clock times as scenario files spell them, such as "Mon-Fri 06:00". */
public final class WeeklyText {
  private static final int DAY = 86_400;
  private static final List<String> DAY_NAMES =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  private WeeklyText() {}

  /** Days with the same shifts are written as one range. */
  public static String of(WeeklyHours hours) {
    String[] times = {"", "", "", "", "", "", "", ""};
    for (WeeklyHours.Shift shift : hours.shifts()) {
      int day = (shift.day().getValue() - 1 + shift.from() / DAY) % 7;
      times[day] +=
          " "
              + clock(shift.from() % DAY)
              + "-"
              + clock(shift.to() > DAY ? shift.to() - DAY : shift.to());
    }
    return byDays(times);
  }

  public static String of(List<ReleaseTimes.ClockTime> clockTimes) {
    String[] times = {"", "", "", "", "", "", "", ""};
    clockTimes.forEach(
        own -> times[own.day().getValue() - 1] += " " + clock(own.time().toSecondOfDay()));
    return byDays(times);
  }

  /** The times are by day from Monday, and end with an empty one. */
  private static String byDays(String[] times) {
    StringJoiner text = new StringJoiner("; ");
    for (int first = 0, last = 0; last < 7; last++) {
      if (times[last].equals(times[last + 1])) {
        if (times[last].isEmpty()) first = last + 1;
        continue;
      }
      if (!times[last].isEmpty())
        text.add(
            DAY_NAMES.get(first) + (last > first ? "-" + DAY_NAMES.get(last) : "") + times[last]);
      first = last + 1;
    }
    return text.toString();
  }

  private static String clock(int seconds) {
    return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
  }
}
