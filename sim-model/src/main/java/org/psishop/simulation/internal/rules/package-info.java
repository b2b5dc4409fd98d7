/** Holds the rules of the floor that both engines follow, one class for each. Not API. */
@NullMarked
package org.psishop.simulation.internal.rules;

import org.jspecify.annotations.NullMarked;
