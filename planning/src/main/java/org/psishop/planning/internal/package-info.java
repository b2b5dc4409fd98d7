/**
 * Answers a planner's daily question from the open orders: what goes into the shop now. Not API.
 */
@NullMarked
package org.psishop.planning.internal;

import org.jspecify.annotations.NullMarked;
