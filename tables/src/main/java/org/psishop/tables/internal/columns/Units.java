package org.psishop.tables.internal.columns;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Durations;
import org.psishop.text.internal.Names;

/** Interprets the unit in a header, such as EUR/day, % or min. */
final class Units {
  private static final Pattern PER = Pattern.compile("(?:per[ _]|pro |/) ?(\\p{L}+)\\.?$");
  private static final Pattern RATIO =
      Pattern.compile(".+/.+|.+ per .+|.*[%\\p{Sc}].*|.*\\b10+\\b.*");

  /** Units that change no value: currencies, pieces, and the layout of a date. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?:in"
              + " |\\p{Sc}|eur|usd|gbp|chf|orders|pcs|pc|pieces?|units?|ea|stk|stück|st|periods?|per|[/"
              + " _.])*+|[dmyjt]{2,4}[./-][dmyt]{2}[./-].*");

  private Units() {}

  /** Whether a text in lower case is a unit, even one that cannot be converted. */
  static boolean looksLikeUnit(String text) {
    return isNeutral(text)
        || RATIO.matcher(text).matches()
        || TimeScale.of(text).isPresent()
        || Stream.of(text.split("\\P{L}+"))
            .anyMatch(
                word ->
                    TimeScale.unitNamed(word).isPresent()
                        || Vocabulary.GENERAL.has("other unit", word));
  }

  static boolean isNeutral(String unit) {
    return NEUTRAL.matcher(unit).matches();
  }

  /** Interprets the unit of a column that holds times. */
  static TimeScale scale(String unit, Column column) throws BadValue {
    if (isNeutral(unit)) return TimeScale.NONE;
    return TimeScale.of(unit)
        .filter(scale -> column.isTimePerPiece() || (!scale.isRate() && scale.pieces() == 1))
        .orElseThrow(() -> notUnderstood(unit, column));
  }

  /** The factor that converts the numbers of a column that holds no times, such as 0.01 for %. */
  static double factor(String unit, Column column, Dialect dialect) throws BadValue {
    Column.Kind kind = column.kind();
    if (kind == Column.Kind.TEXT || isNeutral(unit)) return 1;
    if (unit.equals("%") && (kind == Column.Kind.SHARE || kind == Column.Kind.RATE)) return 0.01;
    Matcher per = PER.matcher(unit);
    if ((kind == Column.Kind.RATE || kind == Column.Kind.MONEY)
        && per.find()
        && isNeutral(unit.substring(0, per.start()))) {
      Optional<String> time = TimeScale.unitNamed(per.group(1));
      if (time.isPresent()) return 1 / Durations.length(time.get(), dialect);
    }
    throw notUnderstood(unit, column);
  }

  private static BadValue notUnderstood(String unit, Column column) {
    return new BadValue(
        "has the unit "
            + Names.quoted(unit)
            + ", which is not understood for "
            + column.label()
            + "; convert the values and remove it");
  }
}
