package org.psishop.scenario;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Reports input that cannot be used, with every mistake that was found. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final InputError[] errors;

  public InputException(List<InputError> errors) {
    super(errors.stream().map(InputError::toString).collect(joining("\n")));
    this.errors = errors.toArray(InputError[]::new);
  }

  /** A mistake in a whole file, or in an option. */
  public InputException(String place, String message) {
    this(List.of(new InputError(place, null, null, message)));
  }

  public List<InputError> errors() {
    return List.of(errors);
  }
}
