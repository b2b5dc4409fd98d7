package org.psishop.tables.internal.values;

/**
 * Signals that a cell cannot be read. The message is written to follow the quoted value, as in "is
 * not a number".
 */
public final class BadValue extends Exception {
  private static final long serialVersionUID = 1;

  public BadValue(String message) {
    super(message, null, false, false);
  }
}
