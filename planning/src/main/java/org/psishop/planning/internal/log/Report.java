package org.psishop.planning.internal.log;

/**
 * Says that a machine worked on an order. One operation may have many reports.
 *
 * @param step the operation's name or number as it was written, or empty
 * @param machine the work centre where the log names one, and otherwise the machine
 * @param setup how much of the time from start to end was setup
 */
public record Report(String step, String machine, double start, double end, double setup) {}
