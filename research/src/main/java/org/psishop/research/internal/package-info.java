/**
 * Compares search methods, and reproduces the paper's tables. Start at {@code Experiment}. Not API.
 */
@NullMarked
package org.psishop.research.internal;

import org.jspecify.annotations.NullMarked;
