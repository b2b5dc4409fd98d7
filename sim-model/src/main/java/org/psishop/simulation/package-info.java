/**
 * Runs a shop under a policy. A replication's random inputs come from its key alone, so every
 * policy can meet the same orders, durations and breakdowns, on either engine.
 *
 * <pre>{@code
 * Replication run = Simulation.of(shop, demand, 1000, 0).replication(42);
 * double saving = run.cost(today) - run.cost(proposed);
 * }</pre>
 */
@NullMarked
package org.psishop.simulation;

import org.jspecify.annotations.NullMarked;
