package org.psishop.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats numbers, dates and confidence intervals as text, the same in every locale. */
public final class Formats {
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private Formats() {}

  public static String text(@Nullable Object cell) {
    if (cell instanceof Double number) return plain(number);
    if (cell instanceof LocalDateTime date) return date.toString().replace('T', ' ');
    return cell == null ? "" : cell.toString();
  }

  /** Writes all of a number's digits, with no exponent. */
  public static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /**
   * 1.125 gets a fourth decimal, so that no reader can take its point for a thousands separator.
   */
  public static String unambiguous(double number) {
    String text = plain(number);
    return LIKE_THOUSANDS.matcher(text).matches() ? text + "0" : text;
  }

  public static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "-";
  }

  /** Rounded to four significant digits, or to a whole number if that has more. */
  public static String brief(double number) {
    return plain(
        Math.abs(number) >= 1000 || !Double.isFinite(number)
            ? Math.rint(number)
            : BigDecimal.valueOf(number).round(new MathContext(4)).doubleValue());
  }

  /** A length of time, such as "10,000 periods". */
  public static String span(double length, String unit) {
    return (length >= 1000 ? count(Math.round(length)) : brief(length)) + " " + unit + "s";
  }

  /** Enough decimals for four significant digits of a cost. */
  public static int decimalsFor(double cost) {
    return cost == 0
        ? 2
        : (int) Math.max(0, Math.min(12, 3 - Math.floor(StrictMath.log10(Math.abs(cost)))));
  }

  public static String interval(double mean, @Nullable Double halfWidth, int decimals) {
    return fixed(mean, decimals) + (halfWidth == null ? "" : " ± " + fixed(halfWidth, decimals));
  }

  public static String percent(@Nullable Double share) {
    return share == null ? "-" : fixed(100 * share, 1) + "%";
  }

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 order", or "1,200 orders". */
  public static String counted(long number, String thing) {
    return count(number) + " " + thing + (number == 1 ? "" : "s");
  }

  public static @Nullable Double finite(double number) {
    return Double.isFinite(number) ? number : null;
  }
}
