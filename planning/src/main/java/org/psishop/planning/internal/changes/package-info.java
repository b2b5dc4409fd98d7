/** Applies the shop's calendar, the orders' terms and any what-ifs to today's floor. */
@NullMarked
package org.psishop.planning.internal.changes;

import org.jspecify.annotations.NullMarked;
