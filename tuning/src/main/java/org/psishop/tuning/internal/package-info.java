/**
 * Runs the studies that a planner asks for: tune, simulate and rank policies. Start at {@code
 * Tuner}. Not API.
 */
@NullMarked
package org.psishop.tuning.internal;

import org.jspecify.annotations.NullMarked;
