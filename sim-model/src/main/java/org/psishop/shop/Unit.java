package org.psishop.shop;

import java.util.Locale;

/** Names the unit of every duration, rate and cost in a shop. */
public enum Unit {
  /** The paper's abstract period. It has no length in seconds, so it cannot go with dates. */
  PERIOD,
  MINUTE,
  HOUR,
  /** A working day: the shop's weekly hours divided by the days it works. */
  DAY;

  /** The name as scenario files spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
