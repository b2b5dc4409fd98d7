package org.psishop.planning.internal.log;

import java.util.List;
import org.psishop.shop.Unit;

/**
 * Holds a shop-floor log as it was read. With dates, each time is in seconds since 1970 on the
 * shop's own wall clock. Otherwise it is the number that was written.
 *
 * @param unit what the learned shop counts in
 * @param orders each has a report, and they come in the order of their first rows
 */
public record Log(
    String file, boolean dated, Unit unit, List<LoggedOrder> orders, RowCounts rows) {}
