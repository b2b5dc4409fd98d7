package org.psishop.tables.internal.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Durations;

/**
 * Describes the unit of a duration column, such as min, h/100 pcs, min/lot or pcs/h.
 *
 * @param unit s, min, h, d or w; or empty for the caller's time unit
 * @param pieces how many the time is for
 * @param isRate whether the number counts pieces in a unit of time
 * @param perLot whether the time is for a whole lot, whatever its size
 */
record TimeScale(String unit, int pieces, boolean isRate, boolean perLot) {
  static final TimeScale NONE = new TimeScale("", 1, false, false);

  private static final Pattern RATIO =
      Pattern.compile("(.*?) ?(?:/|(?<!\\p{L})(?:per|pro|je)[ _]) ?([1-9]\\d{0,5})? ?(\\D*)");

  /** Empty if the text is no such scale. */
  static Optional<TimeScale> of(String written) {
    String text = written.toLowerCase(Locale.ROOT).strip();
    if (Durations.isClockLayout(text))
      return Optional.of(perPieces(text.matches("\\[?m.*") ? "min" : "h", 1));
    Matcher ratio = RATIO.matcher(text);
    if (!ratio.matches()) return unitNamed(text).map(unit -> perPieces(unit, 1));
    String above = ratio.group(1);
    String below = ratio.group(3);
    boolean counted = ratio.group(2) != null;
    if (Vocabulary.GENERAL.has("piece", above) && !counted)
      return unitNamed(below).map(unit -> new TimeScale(unit, 1, true, false));
    Optional<String> unit = above.isEmpty() ? Optional.of("") : unitNamed(above);
    if (Vocabulary.GENERAL.has("lot", below) && !counted)
      return unit.map(name -> new TimeScale(name, 1, false, true));
    if (!Vocabulary.GENERAL.has("piece", below) && !(counted && below.isEmpty()))
      return Optional.empty();
    return unit.map(name -> perPieces(name, counted ? Integer.parseInt(ratio.group(2)) : 1));
  }

  static boolean isRatio(String text) {
    return text.length() > 2 && RATIO.matcher(text.toLowerCase(Locale.ROOT)).matches();
  }

  static Optional<String> unitNamed(String word) {
    return Vocabulary.GENERAL.find("unit of time", word).map(Vocabulary.Term::value);
  }

  /** The length of its unit, in the caller's time unit. */
  double length(Dialect dialect) throws BadValue {
    return unit.isEmpty() ? 1 : Durations.length(unit, dialect);
  }

  private static TimeScale perPieces(String unit, int pieces) {
    return new TimeScale(unit, pieces, false, false);
  }
}
