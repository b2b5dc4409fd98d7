package org.psishop.planning.internal.log;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds what a log, or the orders table beside it, says of one order. What neither says is null.
 *
 * @param due a date with no time stands here as the last second of that day
 * @param reports in no particular order
 */
public record LoggedOrder(
    String id,
    @Nullable String product,
    @Nullable Double quantity,
    @Nullable Double arrival,
    @Nullable Double due,
    List<Report> reports) {}
