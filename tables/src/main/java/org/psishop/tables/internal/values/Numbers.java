package org.psishop.tables.internal.values;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads numbers with either decimal mark, and with or without thousands separators. */
public final class Numbers {

  private static final Pattern DIGITS = Pattern.compile("\\d(?:[\\d.,]*\\d)?");
  private static final Pattern WITH_POINT = written("\\.", ",");
  private static final Pattern WITH_COMMA = written(",", "\\.");

  /** How ledgers write a negative number: 5-, (5), or in Japan with a triangle. */
  private static final Pattern LEDGER_NEGATIVE =
      Pattern.compile("([\\d.,][\\d.,' ]*?) ?-|\\(([\\d.,][\\d.,' ]*)\\)|[▲△] ?([\\d.,]+)");

  private static final Pattern BARE = Pattern.compile("[-+]?[\\d.,' ]+(?:[eE][-+]?\\d+)?");
  private static final int FULL_WIDTH_OFFSET = '！' - '!';
  private static final int LONGEST = 60;

  private Numbers() {}

  /**
   * Turns full-width characters, and the digits of other scripts, into ASCII. Unicode's own
   * compatibility form goes too far: it would make 102 of 10².
   */
  public static String inAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < 0x80) continue;
      if ('！' <= c && c <= '～') chars[i] = (char) (c - FULL_WIDTH_OFFSET);
      else if (c == '\u3000' || c == '\u2009') chars[i] = ' ';
      else if (c == '\u2212') chars[i] = '-';
      else if (Character.isDigit(c)) chars[i] = Character.forDigit(Character.digit(c, 10), 10);
    }
    return new String(chars);
  }

  /** Whether a text has no unit, sign of a currency or clock's colon beside its digits. */
  public static boolean isBare(String text) {
    return BARE.matcher(inAscii(text)).matches();
  }

  /** The decimal marks that some texts can only have been written with. */
  public static Set<Character> marksShownBy(Stream<String> texts) {
    Set<Character> marks = new HashSet<>();
    texts
        .map(Numbers::inAscii)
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
  public static BigDecimal parse(String signed, Function<String, @Nullable Character> mark)
      throws BadValue {
    if (isPlain(signed)) return new BigDecimal(signed.replace(',', '.'));
    String text = inAscii(signed).strip();
    Matcher negative = LEDGER_NEGATIVE.matcher(text);
    if (text.length() < LONGEST && negative.matches())
      return parse(negative.replaceFirst("$1$2$3"), mark).negate();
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
                + "; give the setting 'decimal' the value point or comma");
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

  /** Whether a text is only digits, with at most one mark that cannot be a thousands separator. */
  public static boolean isPlain(String text) {
    int mark = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == '.' || c == ',') && mark < 0 && i > 0) mark = i;
      else if (c < '0' || c > '9') return false;
    }
    boolean mayGroup = 0 < mark && mark <= 3 && text.length() - mark == 4 && text.charAt(0) != '0';
    return !text.isEmpty() && text.length() < LONGEST && !mayGroup;
  }
}
