/**
 * The planner's smaller jobs: checking a scenario, the daily release list, and synthetic shops. Not
 * API.
 */
@NullMarked
package org.psishop.internal.planning;

import org.jspecify.annotations.NullMarked;
