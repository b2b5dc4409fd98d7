/**
 * The researcher's studies: comparing methods, and rerunning the paper's tables. Start at {@code
 * Experiment}. Not API.
 */
@NullMarked
package org.psishop.internal.research;

import org.jspecify.annotations.NullMarked;
