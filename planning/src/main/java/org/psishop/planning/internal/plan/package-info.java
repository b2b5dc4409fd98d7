/** Plans a day and quotes orders. Start at {@code DayPlanner} and {@code Quoter}. Not API. */
@NullMarked
package org.psishop.planning.internal.plan;

import org.jspecify.annotations.NullMarked;
