/**
 * Gives tables their meaning: from files to a scenario and its parameters, and back. Start at
 * {@code ScenarioReader}. Not API.
 */
@NullMarked
package org.psishop.scenarios.internal;

import org.jspecify.annotations.NullMarked;
