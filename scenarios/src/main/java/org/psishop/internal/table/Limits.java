package org.psishop.internal.table;

import java.util.Locale;

/** The largest inputs that are accepted. Anything within them is read in a 512 MB heap. */
public final class Limits {
  public static final int FILE_BYTES = 32 << 20;
  public static final int UNPACKED_BYTES = 128 << 20;

  /** Of all tables together. */
  public static final int CELLS = 3_000_000;

  static final int COLUMNS = 16_384;

  // The libraries for these two formats hold a whole file in memory.
  static final int XLS_CELLS = 1_000_000;
  static final int HTML_ELEMENTS = 750_000;

  public static final int PRODUCTS = 5_000;
  public static final int WORK_CENTRES = 1_000;
  public static final int MACHINES = 10_000;
  public static final int ROUTE_STEPS = 1_000;
  public static final int ORDERS = 250_000;

  /** Operations, shifts and breakdowns in one replication. */
  public static final int EVENTS = 2_000_000;

  /** Any number in a table, and the horizon. */
  public static final double NUMBER = 1e9;

  private Limits() {}

  /** The words of a refusal, for a file that has more of something than is allowed. */
  public static String past(long limit, String things) {
    return String.format(Locale.ROOT, "has more than %,d %s, which is the limit", limit, things);
  }
}
