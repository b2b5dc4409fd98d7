/**
 * What both engines share: ticks, drawn inputs, the release rule and the schedule they fill in. Not
 * API.
 */
@NullMarked
package org.psishop.simulation.internal;

import org.jspecify.annotations.NullMarked;
