/** Releases and dispatches by the urgency policy's index. Not API. */
@NullMarked
package org.psishop.simulation.internal.urgency;

import org.jspecify.annotations.NullMarked;
