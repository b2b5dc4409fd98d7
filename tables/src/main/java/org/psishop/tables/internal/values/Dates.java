package org.psishop.tables.internal.values;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Names;

/** Reads dates in ISO, day-first, month-first, month-name, week or East Asian form. */
public final class Dates {
  /** Ends a date whose day and month may be swapped, so that it is only refused if it is used. */
  public static final String MAYBE_SWAPPED = " (swapped?)";

  private static final String SWAPPED_MESSAGE =
      "may have day and month swapped, because a spreadsheet turned only some of this column's text"
          + " into dates; use the export as it was before it was opened, or make all of them dates";

  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +(?:at )?)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?|(?= ?[ap]\\.?m))"
              + " ?(?:([ap])\\.?m\\.?)? ?(z|utc|[+-]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.](\\d{1,2})[-/.](\\d{1,2})|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern WORD_OR_NUMBER =
      Pattern.compile("(\\d{1,4})(?:st|nd|rd|th|er)?(?!\\d)|\\p{L}+");
  private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();

  private Dates() {}

  /**
   * Holds a date as it was written.
   *
   * @param offset the one that followed, which only {@link TimeZones} applies
   * @param wholeWeek whether it names a week and no day. It is then at that week's Sunday, as suits
   *     a due date, and anything that begins must use {@link #start()}
   */
  public record Moment(
      LocalDateTime at, boolean hasTime, @Nullable ZoneOffset offset, boolean wholeWeek) {
    public Moment(LocalDateTime at, boolean hasTime) {
      this(at, hasTime, null, false);
    }

    /** The Monday of a whole week, and otherwise the moment itself. */
    public Moment start() {
      return wholeWeek ? new Moment(at.minusDays(6), false) : this;
    }
  }

  /** A spreadsheet's day number, to the second. */
  public static LocalDateTime ofSerial(double days) {
    return SERIAL_ZERO.plusSeconds(Math.round(days * 86_400));
  }

  /**
   * Whether a day above 12 shows these dates to be day-first. Null if none does, or if they
   * disagree.
   */
  public static @Nullable Boolean dayFirstIn(Stream<String> texts) {
    Set<Boolean> shown = new HashSet<>();
    texts
        .map(text -> YEAR_LAST.matcher(Numbers.inAscii(text)))
        .filter(Matcher::lookingAt)
        .forEach(
            date -> {
              boolean firstIsDay = Integer.parseInt(date.group(1)) > 12;
              if (firstIsDay != Integer.parseInt(date.group(3)) > 12) shown.add(firstIsDay);
            });
    return shown.size() == 1 ? shown.iterator().next() : null;
  }

  /** Empty if the text does not look like a date at all. */
  public static Optional<Moment> parse(String written, @Nullable Boolean dayFirst) throws BadValue {
    if (written.length() > 60) return Optional.empty();
    Moment plain = PlainTimestamps.parse(written, dayFirst);
    if (plain != null) return Optional.of(plain);
    if (written.endsWith(MAYBE_SWAPPED)) throw new BadValue(SWAPPED_MESSAGE);
    String text = EastAsianDates.westernized(Numbers.inAscii(written).toLowerCase(Locale.ROOT));
    Matcher time = TIME.matcher(text);
    boolean hasTime = time.find();
    try {
      String dayText = hasTime ? text.substring(0, time.start()) : text;
      Optional<Moment> week = WeekDates.parse(dayText);
      Optional<LocalDate> day =
          week.isPresent() ? Optional.of(week.get().at().toLocalDate()) : dayOf(dayText, dayFirst);
      if (day.isPresent() && (day.get().getYear() < 1970 || day.get().getYear() > 2200))
        throw new BadValue("is not a date from 1970 to 2200");
      if (week.isPresent() && week.get().wholeWeek()) return hasTime ? Optional.empty() : week;
      return day.map(
          date ->
              new Moment(
                  hasTime ? at(date, time) : date.atStartOfDay(),
                  hasTime,
                  hasTime ? offset(time.group(5)) : null,
                  false));
    } catch (DateTimeException e) {
      throw new BadValue(
          "is not a date and time that exists"
              + (dayFirst == null || !YEAR_LAST.matcher(text).lookingAt()
                  ? ""
                  : ", with date_order " + (dayFirst ? "dmy" : "mdy")));
    }
  }

  private static Optional<LocalDate> dayOf(String text, @Nullable Boolean dayFirst)
      throws BadValue {
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      int month = iso.group(2) != null ? 2 : 4;
      return Optional.of(
          date(iso.group(1), Integer.parseInt(iso.group(month)), iso.group(month + 1)));
    }
    Matcher local = YEAR_LAST.matcher(text);
    if (!local.matches()) return withMonthName(text);
    int first = Integer.parseInt(local.group(1));
    int second = Integer.parseInt(local.group(3));
    if (dayFirst == null && first != second && Math.min(first, second) <= 12) {
      throw new BadValue(
          "is ambiguous: the dates do not agree on, or do not show, whether the day or the month"
              + " comes first; give the setting 'date_order' the value dmy or mdy");
    }
    return Optional.of(
        Objects.equals(dayFirst, false)
            ? date(local.group(4), first, local.group(3))
            : date(local.group(4), second, local.group(1)));
  }

  private static Optional<LocalDate> withMonthName(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (MatchResult token : WORD_OR_NUMBER.matcher(text).results().toList()) {
      // A weekday comes before the month, so the last month name wins over the French "mar." for
      // Tuesday.
      if (token.group(1) != null) numbers.add(token.group(1));
      else month = MonthNames.NUMBERS.getOrDefault(Names.key(token.group()), month);
    }
    if (month == 0 || numbers.size() != 2) return Optional.empty();
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    return Optional.of(date(numbers.get(year), month, numbers.get(1 - year)));
  }

  private static LocalDate date(String year, int month, String day) {
    return LocalDate.of(yearOf(year), month, Integer.parseInt(day));
  }

  static @Nullable ZoneOffset offset(@Nullable String written) {
    if (written == null) return null;
    return Character.isLetter(written.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(written);
  }

  static int yearOf(String digits) {
    return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
  }

  private static LocalDateTime at(LocalDate day, Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    int minute = Integer.parseInt(requireNonNullElse(time.group(2), "0"));
    int second = Integer.parseInt(requireNonNullElse(time.group(3), "0"));
    if (time.group(4) != null && hour <= 12)
      hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
    return hour == 24 && minute + second == 0
        ? day.plusDays(1).atStartOfDay()
        : day.atTime(hour, minute, second);
  }

  /**
   * Holds the names of the months. It is a class of its own so that the slow locale data loads on
   * first use.
   */
  private static final class MonthNames {
    static final Map<String, Integer> NUMBERS =
        new HashMap<>(Map.of("sept", 9, "mrz", 3, "mar", 3));

    static {
      for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT))
            NUMBERS.putIfAbsent(
                Names.key(month.getDisplayName(style, Locale.forLanguageTag(language))),
                month.getValue());
        }
      }
    }
  }
}
