package org.psishop.tuning.internal.result;

import org.jspecify.annotations.Nullable;

/**
 * Holds what the urgency policy would save without tuning. With an order history it is measured on
 * that history, and taken as typical.
 *
 * @param saving against the settings that the tuning advises
 */
public record UrgencySaving(
    Interval cost,
    @Nullable Double onTime,
    CostDifference saving,
    CostDifference savingOnBaseline,
    int replications) {}
