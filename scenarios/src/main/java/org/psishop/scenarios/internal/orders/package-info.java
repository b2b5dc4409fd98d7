/** Reads a history of orders, and how far the open ones have got. Not API. */
@NullMarked
package org.psishop.scenarios.internal.orders;

import org.jspecify.annotations.NullMarked;
