/**
 * Tunes and simulates a scenario, as the command line does.
 *
 * <pre>{@code
 * Tuning tuning = Study.of(Scenarios.load("example-1")).seed(7).tune();
 * System.out.println(tuning.policy() + " saves " + tuning.saving());
 * }</pre>
 */
@NullMarked
package org.psishop.study;

import org.jspecify.annotations.NullMarked;
