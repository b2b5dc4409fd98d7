/** Holds a shop as the engines take it: numbered, and timed in whole ticks. Not API. */
@NullMarked
package org.psishop.simulation.internal.model;

import org.jspecify.annotations.NullMarked;
