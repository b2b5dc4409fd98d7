package org.psishop.scenario;

import org.jspecify.annotations.Nullable;

/** The values that a search may give a setting. A null end is left to the data. */
public record Range(@Nullable Double min, @Nullable Double max) {
  public static final Range OPEN = new Range(null, null);

  public Range {
    if (min != null && max != null && min > max)
      throw new IllegalArgumentException("a range cannot end below its start");
  }
}
