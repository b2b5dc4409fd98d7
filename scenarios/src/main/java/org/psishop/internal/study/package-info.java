/**
 * The studies that a planner runs: tune, simulate and rank policies. Start at {@code Tuner}. Not
 * API.
 */
@NullMarked
package org.psishop.internal.study;

import org.jspecify.annotations.NullMarked;
