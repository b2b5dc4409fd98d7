package org.psishop.tables.internal.values;

/**
 * Gives the lengths that are needed to convert a duration such as "2 days" into the caller's time
 * unit. Days and weeks count working time only.
 *
 * @param unit the name of the time unit in messages, in the singular
 * @param secondsPerUnit 0 if the unit is abstract, so that no duration can be converted into it
 */
public record TimeBase(String unit, long secondsPerUnit, long secondsPerDay, long secondsPerWeek) {
  /** Time is counted in abstract periods. */
  public static final TimeBase PERIODS = new TimeBase("period", 0, 86_400, 7 * 86_400);

  public boolean isAbstract() {
    return secondsPerUnit == 0;
  }
}
