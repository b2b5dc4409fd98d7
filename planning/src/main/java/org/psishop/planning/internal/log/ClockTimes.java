package org.psishop.planning.internal.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.values.BadValue;

/**
 * Reads a time of day that has a column of its own, as 14:30 or as one of the numbers that systems
 * write for it.
 */
enum ClockTimes {
  /** 0.6042, as a spreadsheet stores it. */
  DAY_FRACTION("fractions of a day"),
  /** 14.50, as Epicor writes it. */
  DECIMAL_HOURS("decimal hours, so that 7.50 is half past seven"),
  HOURS_DOT_MINUTES("hours and minutes, so that 7.30 is half past seven"),
  HHMM("hhmm"),
  /** 143000, as SAP stores it. */
  HHMMSS("hhmmss");

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d\\d?):([0-5]\\d)(?::([0-5]\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?|uhr|h)?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}([.,]\\d+)?");

  final String description;

  ClockTimes(String description) {
    this.description = description;
  }

  static boolean isClock(String text) {
    return CLOCK.matcher(text).matches();
  }

  /**
   * The likeliest meaning of the numbers among these texts, or null if they are mostly clock times.
   */
  static @Nullable ClockTimes ofNumbers(List<String> texts) {
    List<String> numbers = texts.stream().filter(NUMBER.asMatchPredicate()).toList();
    if (2 * numbers.size() <= texts.size()) return null;
    if (numbers.stream().allMatch(text -> valueOfNumber(text) <= 1)) return DAY_FRACTION;
    if (TimeText.most(numbers, text -> valueOfNumber(text) > 24))
      return numbers.stream().anyMatch(text -> text.length() > 4) ? HHMMSS : HHMM;
    // Decimal hours would soon show a fraction above .59, unless they are all quarters.
    boolean likeMinutes =
        numbers.stream().allMatch(text -> text.matches("\\d+([.,][0-5]\\d?)?"))
            && numbers.stream().anyMatch(text -> valueOfNumber(text) % 0.25 != 0);
    return likeMinutes && numbers.size() >= 20 ? HOURS_DOT_MINUTES : DECIMAL_HOURS;
  }

  /** Gives the seconds since midnight. */
  static double parse(String text, @Nullable ClockTimes numbers) throws BadValue {
    Matcher clock = CLOCK.matcher(text);
    double seconds = Double.NaN;
    if (clock.matches()) {
      int hour = Integer.parseInt(clock.group(1));
      if (clock.group(4) != null && hour <= 12)
        hour = hour % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
      seconds =
          seconds(
              hour,
              Integer.parseInt(clock.group(2)),
              clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
    } else if (numbers != null && NUMBER.matcher(text).matches()) {
      seconds = Math.rint(numbers.secondsIn(valueOfNumber(text)));
    }
    if (!(seconds <= LogClock.DAY)) throw new BadValue("is not a time of day such as 14:30");
    return seconds;
  }

  private double secondsIn(double number) {
    int whole = (int) number;
    return switch (this) {
      case DAY_FRACTION -> number * LogClock.DAY;
      case DECIMAL_HOURS -> number * 3600;
      case HOURS_DOT_MINUTES -> seconds(whole, (int) Math.round(100 * (number - whole)), 0);
      case HHMM -> seconds(whole / 100, whole % 100, 0);
      case HHMMSS -> seconds(whole / 10_000, whole / 100 % 100, whole % 100);
    };
  }

  private static double seconds(int hour, int minute, int second) {
    return minute < 60 && second < 60 ? 3600.0 * hour + 60 * minute + second : Double.NaN;
  }

  private static double valueOfNumber(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
