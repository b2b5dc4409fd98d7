/** Decides which waiting orders go into the shop. Not API. */
@NullMarked
package org.psishop.simulation.internal.release;

import org.jspecify.annotations.NullMarked;
