package org.psishop.tables.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Signals that a file or folder of the user's cannot be used, and holds every mistake found. */
public final class TableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final TableError[] errors;

  public TableException(List<TableError> errors) {
    super(errors.stream().map(TableError::toString).collect(joining("\n")));
    this.errors = errors.toArray(TableError[]::new);
  }

  /** Reports a mistake that has no row or column, such as a file that cannot be opened. */
  public TableException(String place, String message) {
    this(List.of(new TableError(place, null, null, message)));
  }

  public List<TableError> errors() {
    return List.of(errors);
  }
}
