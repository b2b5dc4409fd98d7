/** Draws all the luck of a run beforehand, as an {@code OrderBook}. Not API. */
@NullMarked
package org.psishop.simulation.internal.book;

import org.jspecify.annotations.NullMarked;
