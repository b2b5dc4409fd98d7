package org.psishop.internal.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers with either decimal mark, and with or without thousands separators. */
final class Numbers {
  private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");
  private static final Pattern DIGITS = Pattern.compile("\\d(?:[\\d.,]*\\d)?");
  private static final Pattern WITH_POINT = written("\\.", ",");
  private static final Pattern WITH_COMMA = written(",", "\\.");
  private static final int LONGEST = 60;

  private Numbers() {}

  /** The decimal marks that some texts can only have been written with. */
  static Set<Character> marksShownBy(Stream<String> texts) {
    Set<Character> marks = new HashSet<>();
    texts
        .filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
        .flatMap(text -> DIGITS.matcher(text).results())
        .map(MatchResult::group)
        .filter(digits -> digits.length() < LONGEST)
        .forEach(
            digits -> {
              boolean point = WITH_POINT.matcher(digits).matches();
              if (point != WITH_COMMA.matcher(digits).matches()) marks.add(point ? '.' : ',');
            });
    return marks;
  }

  /**
   * Reads a number. Only one such as 1,250 depends on the mark.
   *
   * @param mark gives the decimal mark for a text, or null if nothing decides it
   */
  static BigDecimal parse(String signed, Function<String, @Nullable Character> mark)
      throws BadValue {
    if (WHOLE.matcher(signed).matches()) return new BigDecimal(signed);
    String text = signed.strip().replace('\u2212', '-').replace('\u2009', ' ');
    boolean point = text.length() < LONGEST && WITH_POINT.matcher(text).matches();
    boolean comma = text.length() < LONGEST && WITH_COMMA.matcher(text).matches();
    if (!point && !comma) throw new BadValue("is not a number; write one such as 12 or 0.5");
    if (point && comma && (text.contains(".") || text.contains(","))) {
      Character decided = mark.apply(text);
      if (decided == null) {
        throw new BadValue(
            "is ambiguous: it could be "
                + text.replaceAll("[.,]", "")
                + " or "
                + new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
                + "; give the setting 'decimal' the value point or comma (--set decimal=comma)");
      }
      point = decided == '.';
    }
    return new BigDecimal(
        text.replaceAll(point ? "[, '\u2019]" : "[. '\u2019]", "").replace(',', '.'));
  }

  private static Pattern written(String mark, String group) {
    String whole =
        "(?:\\d+|[1-9]\\d{0,2}(?:"
            + group
            + "\\d{3})+|[1-9]\\d{0,2}(?:[ '\u2019]\\d{3})+|[1-9]\\d?(?:"
            + group
            + "\\d\\d)+"
            + group
            + "\\d{3})";
    return Pattern.compile(
        "[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d{1,3})?");
  }
}
