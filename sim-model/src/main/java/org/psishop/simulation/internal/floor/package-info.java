/** Describes today's floor and changes to it, for runs that start there. Not API. */
@NullMarked
package org.psishop.simulation.internal.floor;

import org.jspecify.annotations.NullMarked;
