package org.psishop.scenarios.internal;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a cell that says yes or no. */
final class YesNoCells {
  /** What systems write for a date that is not set. */
  private static final Pattern NO_DATE =
      Pattern.compile(
          "[-0./: ]*[-./][-0./:"
              + " ]*|0{8}|.*\\b(0001|1753|1899|1900)\\b.*[-./].*|.*[-./](0001|1753|1899|1900)\\b.*");

  private YesNoCells() {}

  /** Empty if it is no such word. A blank is no. */
  static Optional<Boolean> ofWord(String text) {
    if (ShopVocabulary.WORDS.has("yes", text) || text.matches("[✓✔☑]")) return Optional.of(true);
    boolean blank = text.chars().noneMatch(Character::isLetterOrDigit);
    return blank || ShopVocabulary.WORDS.has("no", text) ? Optional.of(false) : Optional.empty();
  }

  /** As {@link #ofWord}, and also 0 and 1. */
  static Optional<Boolean> of(String text) {
    return text.matches("[01]([.,]0+)?") ? Optional.of(text.startsWith("1")) : ofWord(text);
  }

  static boolean isUnsetDate(String text) {
    return text.length() < 40 && NO_DATE.matcher(text).matches();
  }
}
