package org.psishop.tables.internal.values;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites Japanese, Chinese and Korean dates and times in the Western form. */
final class EastAsianDates {
  private static final Pattern DAY =
      Pattern.compile(
          "(?<era>令和)? ?(?<year>\\d{1,4}) ?[年년./-] ?(?<month>\\d\\d?) ?[月월./-]"
              + " ?(?<day>\\d\\d?)(?!\\d) ?[日일号.]? ?(?:\\(\\p{L}+\\.?\\)|.曜日?|.요일|(?:星期|[周週]).)?"
              + " *(?<time>.*)");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<am>午前|上午|오전)|(?<pm>午後|下午|오후))? ?(?<hour>\\d\\d?)[:時时点點시]"
              + " ?(?:(?<minute>\\d\\d?)[:分분]? ?(?:(?<second>\\d\\d?)[秒초]?)?)?(?<!:)");

  /** Japan's present era began in 2019. */
  private static final int BEFORE_REIWA = 2018;

  private EastAsianDates() {}

  /** Any other text is given back as it is. */
  static String westernized(String text) {
    Matcher date = DAY.matcher(text);
    if (!date.matches()) return text;
    String year = date.group("year");
    if (date.group("era") != null) year = String.valueOf(BEFORE_REIWA + Integer.parseInt(year));
    else if (year.length() == 2 && text.contains("년")) year = "20" + year;
    // A short year may count from the start of an era, or be a day.
    if (year.length() != 4) return text;
    String day = year + "-" + date.group("month") + "-" + date.group("day");
    if (date.group("time").isEmpty()) return day;
    Matcher time = TIME.matcher(date.group("time"));
    return time.matches() ? day + " " + clockOf(time) : text;
  }

  private static String clockOf(Matcher time) {
    return time.group("hour")
        + twoDigits(requireNonNullElse(time.group("minute"), "0"))
        + twoDigits(requireNonNullElse(time.group("second"), "0"))
        + (time.group("am") != null ? " am" : time.group("pm") != null ? " pm" : "");
  }

  private static String twoDigits(String number) {
    return (number.length() == 1 ? ":0" : ":") + number;
  }
}
