package org.psishop.shop;

import java.util.Locale;

/** Names the shapes that the factor on an operation's duration can have. Its mean is always 1. */
public enum TimeDistribution {
  LOGNORMAL,
  GAMMA,
  /** Its coefficient of variation is 1. */
  EXPONENTIAL,
  UNIFORM,
  /** Symmetric. */
  TRIANGULAR;

  /** Whether it can have this coefficient of variation, with no negative times. */
  public boolean allows(double cv) {
    return switch (this) {
      case LOGNORMAL, GAMMA -> true;
      case EXPONENTIAL -> cv == 1;
      case UNIFORM -> 3 * cv * cv <= 1;
      case TRIANGULAR -> 6 * cv * cv <= 1;
    };
  }

  /** The name as scenario files spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
