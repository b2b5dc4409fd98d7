package org.psishop.planning.internal.log;

import java.util.List;

/**
 * Accounts for every row of a log.
 *
 * @param read all rows below the header
 * @param leftOut only the causes that occurred
 */
public record RowCounts(int read, int used, List<LeftOut> leftOut) {

  /**
   * Counts the rows that could not be used for one cause, such as "no end".
   *
   * @param examples the first few, each like "row 17, order 4711"
   */
  public record LeftOut(String cause, int rows, List<String> examples) {}
}
