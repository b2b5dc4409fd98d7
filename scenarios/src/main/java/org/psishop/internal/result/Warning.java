package org.psishop.internal.result;

import java.util.List;

/**
 * Something a planner should know before acting.
 *
 * @param kind a fixed word for programs
 * @param about the products or machines that it names
 */
public record Warning(String kind, List<String> about, String message) {}
