package org.psishop.text.internal;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches mistyped names to known ones, and lists names in messages. */
public final class Names {
  private static final int LONGEST_SHOWN = 80;
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** Without case, accents, spacing or punctuation. */
  public static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFD);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); ) {
      int next = plain.codePointAt(i);
      if (isLetterOrNumber(next)) key.appendCodePoint(next);
      i += Character.charCount(next);
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /** The known name that this one is most likely a typo of. Leading zeros are ignored. */
  public static Optional<String> closest(String name, Collection<String> known) {
    String key = key(name).replaceFirst("^0+", "");
    if (key.length() > LONGEST_SHOWN) return Optional.empty();
    LevenshteinDistance distance =
        new LevenshteinDistance(key.length() < 3 ? 0 : key.length() < 5 ? 1 : 2);
    ToIntFunction<String> editDistance =
        other -> distance.apply(key, key(other).replaceFirst("^0+", ""));
    return known.stream()
        .filter(other -> editDistance.applyAsInt(other) >= 0)
        .min(Comparator.comparingInt(editDistance));
  }

  /** What to say after "unknown": the likely name, or else the choices. */
  public static String hint(String name, Collection<String> known) {
    return closest(name, known)
        .map(likely -> "; did you mean " + quoted(likely) + "?")
        .orElse(known.isEmpty() ? "" : "; choose from " + list(known));
  }

  public static String list(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).map(Names::shortened).collect(joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  public static String quoted(String value) {
    return "'" + shortened(value) + "'";
  }

  /** Numbers include those that are no digits, such as the ² of m². */
  private static boolean isLetterOrNumber(int character) {
    return Character.isLetterOrDigit(character)
        || Character.getType(character) == Character.LETTER_NUMBER
        || Character.getType(character) == Character.OTHER_NUMBER;
  }

  private static String shortened(String value) {
    return value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "..." : value;
  }
}
