/**
 * Describes the input of a study: a shop with its demand, today's settings and the planner's goals.
 */
@NullMarked
package org.psishop.scenario;

import org.jspecify.annotations.NullMarked;
