/** Writes a scenario or a trace as tables. Not API. */
@NullMarked
package org.psishop.scenarios.internal.export;

import org.jspecify.annotations.NullMarked;
