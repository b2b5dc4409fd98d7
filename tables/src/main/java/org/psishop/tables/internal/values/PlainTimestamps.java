package org.psishop.tables.internal.values;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest timestamps without regular expressions, which are too slow for a log of
 * millions. It leaves all other text, and every mistake, to {@link Dates}.
 */
final class PlainTimestamps {
  private static final Pattern AFTER_MINUTES =
      Pattern.compile("(?::(\\d\\d)(?:[.,]\\d+)?)?(?: ([AP])M)?(Z|[+-]\\d\\d:\\d\\d)?");

  private final String text;
  private int at;
  private int digits;

  private PlainTimestamps(String text) {
    this.text = text;
  }

  /** Reads forms such as 2026-03-02T14:30:00.000 and 2.3.2026 14:30, and otherwise gives null. */
  static Dates.@Nullable Moment parse(String text, @Nullable Boolean dayFirst) {
    try {
      return new PlainTimestamps(text).moment(dayFirst);
    } catch (DateTimeException e) {
      return null;
    }
  }

  private Dates.@Nullable Moment moment(@Nullable Boolean dayFirst) {
    LocalDate day = day(dayFirst);
    if (day == null || day.getYear() < 1970 || day.getYear() > 2200) return null;
    if (at == text.length()) return new Dates.Moment(day.atStartOfDay(), false);
    if (!skip(' ') && !skip('T')) return null;
    int hour = number(2);
    if (digits == 0 || !skip(':')) return null;
    int minute = number(2);
    Matcher rest = AFTER_MINUTES.matcher(text).region(at, text.length());
    if (digits != 2 || !rest.matches()) return null;
    if (rest.group(2) != null && hour <= 12)
      hour = hour % 12 + (rest.group(2).equals("P") ? 12 : 0);
    int second = rest.group(1) == null ? 0 : Integer.parseInt(rest.group(1));
    return new Dates.Moment(
        day.atTime(hour, minute, second), true, Dates.offset(rest.group(3)), false);
  }

  private @Nullable LocalDate day(@Nullable Boolean dayFirst) {
    int first = number(4);
    int firstDigits = digits;
    char mark = at < text.length() ? text.charAt(at++) : ' ';
    int second = number(2);
    if ("-/.".indexOf(mark) < 0 || !skip(mark)) return null;
    int third = number(4);
    if (firstDigits == 4 && digits <= 2) return LocalDate.of(first, second, third);
    if (dayFirst == null || firstDigits > 2 || (digits != 2 && digits != 4)) return null;
    int year = digits == 2 ? 2000 + third : third;
    return dayFirst ? LocalDate.of(year, second, first) : LocalDate.of(year, first, second);
  }

  private int number(int mostDigits) {
    int value = 0;
    for (digits = 0; digits < mostDigits && at < text.length(); digits++, at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    return value;
  }

  private boolean skip(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    if (found) at++;
    return found;
  }
}
