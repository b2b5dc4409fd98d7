/**
 * Measures policies on replications that no search saw, and corrects what is measured on an order
 * history. Start at {@code Evaluator}. Not API.
 */
@NullMarked
package org.psishop.tuning.internal.evaluation;

import org.jspecify.annotations.NullMarked;
