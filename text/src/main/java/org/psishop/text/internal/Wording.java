package org.psishop.text.internal;

import java.util.Locale;

/** Holds the phrases that several modules use in their messages. */
public final class Wording {
  private Wording() {}

  /** The end of a refusal, for input that has more of something than is allowed. */
  public static String pastLimit(long limit, String things) {
    return String.format(Locale.ROOT, "has more than %,d %s, which is the limit", limit, things);
  }
}
