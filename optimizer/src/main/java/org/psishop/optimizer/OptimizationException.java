package org.psishop.optimizer;

import org.jspecify.annotations.Nullable;

/**
 * Reports that a problem has no answer: nothing is feasible, nothing has a finite value, or the
 * objective threw.
 */
public final class OptimizationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OptimizationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
