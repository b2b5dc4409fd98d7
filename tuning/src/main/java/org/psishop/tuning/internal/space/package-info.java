/**
 * Turns a scenario into an optimizer's problem, with defaults that follow from its data. Not API.
 */
@NullMarked
package org.psishop.tuning.internal.space;

import org.jspecify.annotations.NullMarked;
