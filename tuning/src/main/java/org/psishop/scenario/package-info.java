/** A shop with its demand, today's settings and the planner's goals: all that a study needs. */
@NullMarked
package org.psishop.scenario;

import org.jspecify.annotations.NullMarked;
