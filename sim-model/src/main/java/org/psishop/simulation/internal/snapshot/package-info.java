/**
 * Applies the engines' own rules to a shop as it stands at one moment. It is the only internal
 * package that other modules may use. Not API.
 */
@NullMarked
package org.psishop.simulation.internal.snapshot;

import org.jspecify.annotations.NullMarked;
