package org.psishop.tables.internal.columns;

/**
 * Identifies a column that a caller wants to read, whatever its header is in a file. An enum is the
 * natural way to implement it. The {@link Vocabulary} of a {@link Schema} lists the other headers.
 */
public interface Column {
  /** Decides which signs and units a number may carry. */
  enum Kind {
    TEXT,
    /** Names with a duration each, as in {@code A:3 > B:1.5}. */
    TIMED_STEPS,
    /** A place in a sequence. */
    POSITION,
    COUNT,
    SHARE,
    DURATION,
    /** A date, or a time since the start. */
    MOMENT,
    /** A count per time unit. */
    RATE,
    /** An amount of money per time unit. */
    MONEY;

    boolean holdsTimes() {
      return this == DURATION || this == MOMENT || this == TIMED_STEPS;
    }

    /** Whether a report may add it up in a total row. */
    boolean isAmount() {
      return this != TEXT && this != TIMED_STEPS && this != POSITION && this != MOMENT;
    }
  }

  /** The column's name in messages, which is also its preferred header. */
  String label();

  Kind kind();

  /** Messages about several columns come in ascending order of this number. */
  int ordinal();

  /** Whether its durations are per piece, and so may be written as pcs/h or min/100 pcs. */
  default boolean isTimePerPiece() {
    return false;
  }
}
