package org.psishop.scenario;

import org.jspecify.annotations.Nullable;

/**
 * Bounds the values that a search may give a setting. A null bound is derived from the scenario's
 * data.
 */
public record Range(@Nullable Double min, @Nullable Double max) {
  public static final Range OPEN = new Range(null, null);

  public Range {
    if (min != null && max != null && min > max)
      throw new IllegalArgumentException("a range cannot end below its start");
  }
}
