/**
 * The fast engine: primitive arrays, and no allocation once warm. Start at {@code Kernel}. Not API.
 */
@NullMarked
package org.psishop.simulation.internal.kernel;

import org.jspecify.annotations.NullMarked;
