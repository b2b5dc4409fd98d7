package org.psishop.scenarios.internal.source;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a cell that says yes or no. */
public final class YesNoCells {
  /** What systems write for a date that is not set. */
  private static final Pattern NO_DATE =
      Pattern.compile(
          "[-0./: ]*[-./][-0./:"
              + " ]*|0{8}|.*\\b(0001|1753|1899|1900)\\b.*[-./].*|.*[-./](0001|1753|1899|1900)\\b.*");

  private static final Pattern ZERO_OR_ONE = Pattern.compile("[01]([.,]0+)?");

  private YesNoCells() {}

  /** Empty if it is no such word. A blank is no. */
  public static Optional<Boolean> ofWord(String text) {
    if (text.isEmpty()) return Optional.of(false);
    if (ShopVocabulary.WORDS.has("yes", text) || text.matches("[✓✔☑]")) return Optional.of(true);
    boolean blank = text.chars().noneMatch(Character::isLetterOrDigit);
    return blank || ShopVocabulary.WORDS.has("no", text) ? Optional.of(false) : Optional.empty();
  }

  /** As {@link #ofWord}, and also 0 and 1. */
  public static Optional<Boolean> of(String text) {
    return ZERO_OR_ONE.matcher(text).matches() ? Optional.of(text.startsWith("1")) : ofWord(text);
  }

  public static boolean isUnsetDate(String text) {
    // The pattern is slow, so most real dates are let through at once.
    return !(text.startsWith("202") || text.isEmpty())
        && text.length() < 40
        && NO_DATE.matcher(text).matches();
  }
}
