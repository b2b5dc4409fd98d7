package org.psishop.tables.internal.values;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Names;

/**
 * Reads lengths of time with their own unit: 90 min, 1h 30m, 1:30 or PT90M. Days and weeks are
 * working ones.
 */
public final class Durations {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?(?: ?(h|min))?");
  private static final Pattern CLOCK_LAYOUT =
      Pattern.compile("\\[?(h+|std)]?:(m+|min)(:s+)?|\\[?(m+|min)]?:(s+|se[ck])");
  private static final Pattern TERM = Pattern.compile("\\G *([\\d.,][\\d.,' ]*?) *(\\p{L}+)\\.?,?");

  private static final Set<String> SECONDS =
      Set.of("s", "sec", "secs", "second", "seconds", "sek", "秒", "초");
  private static final Set<String> MINUTES =
      Set.of("m", "min", "mins", "minute", "minutes", "minuten", "分", "分钟", "分鐘", "분", "мин");
  private static final Set<String> HOURS =
      Set.of("h", "hr", "hrs", "hour", "hours", "std", "stunden", "時間", "小时", "小時", "시간", "ч");
  private static final Set<String> DAYS = Set.of("d", "day", "days");
  private static final Set<String> WEEKS = Set.of("w", "wk", "week", "weeks");

  private Durations() {}

  public static boolean isUnit(String name) {
    return SECONDS.contains(name)
        || MINUTES.contains(name)
        || HOURS.contains(name)
        || DAYS.contains(name)
        || WEEKS.contains(name);
  }

  /** The length of a named unit, in the caller's time unit. */
  public static double length(String name, Dialect dialect) throws BadValue {
    return inUnits(BigDecimal.valueOf(secondsIn(name, dialect.timeBase())), dialect);
  }

  /** Whether a header's unit is a layout such as mm:ss, which is no factor for bare numbers. */
  public static boolean isClockLayout(String headerUnit) {
    return CLOCK_LAYOUT.matcher(headerUnit).matches();
  }

  /**
   * The warning for a column in which a time such as 02:30 may have been meant otherwise than it is
   * read. Call it once for each column of durations, and put the column's name before the result.
   *
   * @param texts the column's cells, or for a route the times of its steps
   * @param headerUnit as for {@link #parse(String, String, Function, Dialect)}
   */
  public static Optional<String> ambiguityWarning(Stream<String> texts, String headerUnit) {
    List<Matcher> clocks =
        texts
            .filter(text -> text.indexOf(':') > 0 || text.indexOf('：') > 0)
            .map(text -> CLOCK.matcher(Numbers.inAscii(text)))
            .filter(clock -> clock.matches() && clock.group(4) == null && secondsOn(clock, "") > 0)
            .toList();
    if (headerUnit.isEmpty()) {
      return firstReading(
          clocks.stream().filter(clock -> clock.group(3) == null),
          "; end the header with (mm:ss) if such times are minutes and seconds, or with (hh:mm) to"
              + " confirm");
    }
    // A spreadsheet takes a typed 02:30 for 2:30:00, whatever the header says.
    boolean retyped =
        countsMinutes(headerUnit) && clocks.stream().allMatch(clock -> "00".equals(clock.group(3)));
    return firstReading(
        retyped ? clocks.stream() : Stream.empty(),
        ", although the header says "
            + headerUnit
            + "; if it is minutes and seconds, write it as text with two parts");
  }

  private static Optional<String> firstReading(Stream<Matcher> clocks, String advice) {
    return clocks
        .findFirst()
        .map(
            clock ->
                Names.quoted(clock.group())
                    + " is read as "
                    + Long.parseLong(clock.group(1))
                    + " h "
                    + Long.parseLong(clock.group(2))
                    + " min"
                    + advice);
  }

  /** Reads a length whose column has no unit in its header. */
  static OptionalDouble parse(
      String written, Function<String, @Nullable Character> mark, Dialect dialect) throws BadValue {
    return parse(written, "", mark, dialect);
  }

  /**
   * The length in the caller's time unit, or empty if the text has no unit of its own.
   *
   * @param headerUnit the unit in the column's header, in lower case, such as "mm:ss", "min",
   *     "hh:mm" or "". Minutes or seconds make 02:30 two and a half minutes
   */
  public static OptionalDouble parse(
      String written,
      String headerUnit,
      Function<String, @Nullable Character> mark,
      Dialect dialect)
      throws BadValue {
    String text =
        Numbers.inAscii(written)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^pt(?=\\d)", "")
            .replaceFirst("^(\\d+h)(\\d\\d)$", "$1$2m");
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches())
      return OptionalDouble.of(inUnits(BigDecimal.valueOf(secondsOn(clock, headerUnit)), dialect));
    BigDecimal seconds = BigDecimal.ZERO;
    int end = 0;
    for (Matcher term = TERM.matcher(text);
        text.length() < 60 && term.find() && isUnit(term.group(2));
        end = term.end()) {
      seconds =
          seconds.add(
              Numbers.parse(term.group(1), mark)
                  .multiply(BigDecimal.valueOf(secondsIn(term.group(2), dialect.timeBase()))));
    }
    return end > 0 && end == text.length()
        ? OptionalDouble.of(inUnits(seconds, dialect))
        : OptionalDouble.empty();
  }

  private static long secondsOn(Matcher clock, String headerUnit) {
    long firstTwo = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
    if (clock.group(3) != null) return 60 * firstTwo + Long.parseLong(clock.group(3));
    return countsMinutes(requireNonNullElse(clock.group(4), headerUnit)) ? firstTwo : 60 * firstTwo;
  }

  /** Only the first word counts, so that min/pc and mm:ss are both minutes. */
  private static boolean countsMinutes(String unit) {
    String first = unit.replaceFirst("(?s)^\\[?(\\p{L}*).*", "$1");
    return first.equals("mm") || MINUTES.contains(first) || SECONDS.contains(first);
  }

  private static long secondsIn(String name, TimeBase timeBase) {
    if (WEEKS.contains(name)) return timeBase.secondsPerWeek();
    if (DAYS.contains(name)) return timeBase.secondsPerDay();
    if (HOURS.contains(name)) return 3600;
    return MINUTES.contains(name) ? 60 : 1;
  }

  private static double inUnits(BigDecimal seconds, Dialect dialect) throws BadValue {
    if (dialect.timeBase().isAbstract()) {
      throw new BadValue(
          "has a unit of time, but the scenario counts in periods; give the setting 'time_unit' the"
              + " value minute, hour or day");
    }
    return seconds
        .divide(BigDecimal.valueOf(dialect.timeBase().secondsPerUnit()), MathContext.DECIMAL128)
        .doubleValue();
  }
}
