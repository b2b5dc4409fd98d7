/**
 * Runs further checks on tuned settings, and writes the warnings that a planner should read before
 * acting. Not API.
 */
@NullMarked
package org.psishop.tuning.internal.checks;

import org.jspecify.annotations.NullMarked;
