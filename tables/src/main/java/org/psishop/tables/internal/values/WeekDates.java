package org.psishop.tables.internal.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads ISO 8601 weeks, such as 2026-W10-5, 2026-W10 and KW 10/2026. A bare 10.2026 is not among
 * them, because it is just as well a month or a number.
 */
final class WeekDates {
  private static final String WEEK = "(?:[kc]?w|wk|week|woche)\\.? ?(?<week>\\d\\d?)";
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("(?<year>\\d{4})[-/ ]?" + WEEK + "(?:-?(?<day>[1-7]))?"),
          Pattern.compile(WEEK + "(?:[-/.]|,? | / )(?<year>\\d{4}|(?<=/)\\d\\d)(?<day>)"));

  private WeekDates() {}

  /** The day that the text names, or the Sunday of the week that it names. It is in lower case. */
  static Optional<Dates.Moment> parse(String text) throws BadValue {
    for (Pattern form : FORMS) {
      Matcher date = form.matcher(text);
      if (date.matches()) return Optional.of(momentOf(date));
    }
    return Optional.empty();
  }

  private static Dates.Moment momentOf(Matcher date) throws BadValue {
    int year = Dates.yearOf(date.group("year"));
    int week = Integer.parseInt(date.group("week"));
    LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
    if (!IsoFields.WEEK_OF_WEEK_BASED_YEAR.rangeRefinedBy(inFirstWeek).isValidValue(week))
      throw new BadValue("is not a week that " + year + " has");
    String day = date.group("day");
    boolean wholeWeek = day == null || day.isEmpty();
    DayOfWeek weekday = wholeWeek ? DayOfWeek.SUNDAY : DayOfWeek.of(Integer.parseInt(day));
    return new Dates.Moment(
        inFirstWeek.plusWeeks(week - 1).with(weekday).atStartOfDay(), false, null, wholeWeek);
  }
}
