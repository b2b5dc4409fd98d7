package org.psishop.internal.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One header cell, such as "Run Time (min)": a name, and a unit that applies to the cells below.
 *
 * @param unit empty if it has none
 */
record Heading(String text, String key, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.+?)\\s*(?:[(\\[]([^)\\]]*)[)\\]]|[ _,](?:in"
              + " )?(%|\\p{Sc}|eur|usd|minutes|mins|hours|hrs|h|days|seconds|sec)|[ _]?((?:per["
              + " _]|/)\\w+))");
  private static final Pattern PER = Pattern.compile("(?:per[ _]|/) ?([a-z]+)$");

  /** Units that change no value: currencies, pieces, and the layout of a date. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?:in |\\p{Sc}|eur|usd|gbp|chf|orders|pcs|pc|pieces?|units?|ea|stk|periods?|per|[/"
              + " _])*+|[dmy]{2,4}[./-][dmy]{2}[./-].*");

  static Heading of(String text) {
    Matcher matcher = WITH_UNIT.matcher(text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
    if (text.length() > 100 || !matcher.matches()) return whole(text);
    String unit =
        IntStream.rangeClosed(2, 4)
            .mapToObj(matcher::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return new Heading(text, Names.key(matcher.group(1)), unit.strip().replaceFirst("^in ", ""));
  }

  static Heading whole(String text) {
    return new Heading(text, Names.key(text), "");
  }

  /** The factor that brings the column's bare numbers into the scenario's terms. */
  double factor(Column column, Dialect dialect) throws BadValue {
    if (column.kind == Column.Kind.TEXT || NEUTRAL.matcher(unit).matches()) return 1;
    if (unit.equals("%") && (column.kind == Column.Kind.SHARE || column.kind == Column.Kind.RATE))
      return 0.01;
    String perPiece = unit.replaceFirst(" ?(/|per) ?(pc|piece|unit|ea)$", "");
    if ((column.kind == Column.Kind.DURATION || column.kind == Column.Kind.ROUTE)
        && Durations.isUnit(perPiece)) return Durations.length(perPiece, dialect);
    Matcher per = PER.matcher(unit);
    if ((column.kind == Column.Kind.RATE || column.kind == Column.Kind.MONEY)
        && per.find()
        && Durations.isUnit(per.group(1))
        && NEUTRAL.matcher(unit.substring(0, per.start())).matches()) {
      return 1 / Durations.length(per.group(1), dialect);
    }
    throw new BadValue(
        "has the unit "
            + Names.quoted(unit)
            + ", which is not understood for "
            + column.label()
            + "; convert the values and remove it");
  }
}
