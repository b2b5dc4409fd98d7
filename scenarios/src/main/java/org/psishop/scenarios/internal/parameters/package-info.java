/** Reads and writes a policy's settings. Not API. */
@NullMarked
package org.psishop.scenarios.internal.parameters;

import org.jspecify.annotations.NullMarked;
