package org.psishop.scenarios.internal.source;

import java.util.Optional;
import java.util.function.Supplier;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.TableException;

/**
 * Converts between the errors of the tables module and the {@link InputException} that the public
 * API promises. The two hold the same facts, but tables cannot depend on the shop's modules.
 */
public final class InputErrors {
  private InputErrors() {}

  public static InputException of(TableException refusal) {
    return new InputException(
        refusal.errors().stream()
            .map(
                error -> new InputError(error.file(), error.row(), error.column(), error.message()))
            .toList());
  }

  /** Runs a step that reads files, and throws its mistakes as an {@link InputException}. */
  public static <T> T converting(Supplier<T> step) {
    try {
      return step.get();
    } catch (TableException e) {
      throw of(e);
    }
  }

  /** Runs a step, and keeps its mistakes of either kind in the diagnostics instead of throwing. */
  public static <T> Optional<T> attempt(Diagnostics diagnostics, Supplier<T> step) {
    try {
      return diagnostics.attempt(step);
    } catch (InputException e) {
      for (InputError error : e.errors())
        diagnostics.error(
            new TableError(error.file(), error.row(), error.column(), error.message()));
      return Optional.empty();
    }
  }
}
