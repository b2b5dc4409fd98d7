/**
 * Puts tuned settings to further tests, and words what a planner should know before acting. Not
 * API.
 */
@NullMarked
package org.psishop.tuning.internal.checks;

import org.jspecify.annotations.NullMarked;
