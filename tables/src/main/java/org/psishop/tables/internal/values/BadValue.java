package org.psishop.tables.internal.values;

/** A cell cannot be read. The message follows the value: "is not a number". */
public final class BadValue extends Exception {
  private static final long serialVersionUID = 1;

  public BadValue(String message) {
    super(message, null, false, false);
  }
}
