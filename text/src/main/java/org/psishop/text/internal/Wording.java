package org.psishop.text.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** Holds the phrases that several modules use in their messages. */
public final class Wording {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w%+=:,./@-]+");

  private Wording() {}

  /** Quotes a word of a command, so that a shell takes all of it as text. */
  public static String forAShell(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The end of a refusal, for input that has more of something than is allowed. */
  public static String pastLimit(long limit, String things) {
    return String.format(Locale.ROOT, "has more than %,d %s, which is the limit", limit, things);
  }
}
