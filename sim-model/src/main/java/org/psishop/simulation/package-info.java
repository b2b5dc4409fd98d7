/**
 * Runs a shop under a policy. A replication's luck comes from its key alone, so every policy can
 * meet the same orders, durations and breakdowns, on either engine.
 *
 * <pre>{@code
 * Replication luck = Simulation.of(shop, demand, 1000, 0).replication(42);
 * double saving = luck.cost(today) - luck.cost(proposed);
 * }</pre>
 */
@NullMarked
package org.psishop.simulation;

import org.jspecify.annotations.NullMarked;
