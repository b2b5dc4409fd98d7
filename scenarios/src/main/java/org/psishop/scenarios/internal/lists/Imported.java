package org.psishop.scenarios.internal.lists;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Map;

/**
 * Holds the outcome of an import.
 *
 * @param system the one that was recognised, or empty
 * @param keptEdits how many cells or routes stay as the planner changed them
 * @param files by path in the scenario's folder, what to write there
 */
public record Imported(
    String system,
    int openOrders,
    int notPlanned,
    int finishedOrders,
    int products,
    int workCentres,
    int keptEdits,
    @JsonIgnore Map<String, byte[]> files) {}
