/** Reads a shop-floor log: which machine worked on which order, from when to when. */
@NullMarked
package org.psishop.planning.internal.log;

import org.jspecify.annotations.NullMarked;
