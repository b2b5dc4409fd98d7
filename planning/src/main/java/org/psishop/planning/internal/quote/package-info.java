/** Finds the date that a new order can be promised for. Not API. */
@NullMarked
package org.psishop.planning.internal.quote;

import org.jspecify.annotations.NullMarked;
