/**
 * Plans a day from today's floor, and quotes new orders.
 *
 * <pre>{@code
 * Planner planner = Planner.load("my-plant", Path.of("open.csv"), "2026-07-06 06:00");
 * Plan plan = planner.plan();
 * Quote quote = planner.quote("Gear", 5, 0.9);
 * }</pre>
 */
@NullMarked
package org.psishop.planning;

import org.jspecify.annotations.NullMarked;
