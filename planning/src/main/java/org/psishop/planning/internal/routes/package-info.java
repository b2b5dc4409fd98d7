/** Draws the steps that an open order has left from like orders, where nobody knows them. */
@NullMarked
package org.psishop.planning.internal.routes;

import org.jspecify.annotations.NullMarked;
