/**
 * Searches for settings within a budget, with or without on-time targets. Start at {@code
 * SearchRunner}. Not API.
 */
@NullMarked
package org.psishop.tuning.internal.search;

import org.jspecify.annotations.NullMarked;
