package org.psishop.tables.internal.input;

/** Sets the largest inputs that are accepted. Anything within them is read in a 512 MB heap. */
public final class Limits {
  public static final int FILE_BYTES = 32 << 20;
  public static final int UNPACKED_BYTES = 128 << 20;

  /** Counts the cells of all tables together. */
  public static final int CELLS = 3_000_000;

  static final int COLUMNS = 16_384;

  // The libraries for these two formats hold a whole file in memory.
  static final int XLS_CELLS = 1_000_000;
  static final int HTML_ELEMENTS = 750_000;

  /** The largest number that a cell may hold. */
  public static final double NUMBER = 1e9;

  /** The header is looked for in this many rows, because titles may come first. */
  public static final int HEADER_SEARCH_ROWS = 50;

  private Limits() {}
}
