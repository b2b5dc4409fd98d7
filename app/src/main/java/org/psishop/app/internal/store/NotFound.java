package org.psishop.app.internal.store;

/** Says that a shop, or a file or result of one, is not there. */
public final class NotFound extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotFound(String message) {
    super(message);
  }
}
