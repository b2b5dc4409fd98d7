package org.psishop.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;

/** Collects the errors and notes of one reading, so that all mistakes are reported at once. */
public final class Findings {
  /** What the text of a warning starts with, to tell it from a note. */
  public static final String WARNING = "warning: ";

  private static final int MOST_ERRORS = 500;

  private final Set<InputError> errors = new LinkedHashSet<>();
  private final Set<String> noted = new HashSet<>();
  private final Consumer<String> notes;
  private int count;
  private long cells;

  public Findings(Consumer<String> notes) {
    this.notes = notes;
  }

  public void error(InputError error) {
    count++;
    if (errors.size() < MOST_ERRORS) errors.add(error);
  }

  public void error(String file, String message) {
    error(new InputError(file, null, null, message));
  }

  /** Something harmless that was decided for the user, and that they should know. */
  public void note(String file, String message) {
    say(file + ": " + message);
  }

  /** Something that may change the answer. */
  public void warning(String file, String message) {
    say(WARNING + file + ": " + message);
  }

  public int errorCount() {
    return count;
  }

  /** Runs a step that may refuse a whole file, and keeps its errors. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      e.errors().forEach(this::error);
      return Optional.empty();
    }
  }

  public void throwIfAny() {
    if (errors.isEmpty()) return;
    List<String> files = errors.stream().map(InputError::file).distinct().toList();
    List<InputError> all = new ArrayList<>(errors);
    all.sort(
        Comparator.<InputError>comparingInt(error -> files.indexOf(error.file()))
            .thenComparing(error -> requireNonNullElse(error.row(), 0)));
    if (count > MOST_ERRORS && errors.size() == MOST_ERRORS)
      all.add(new InputError("", null, null, "and " + (count - MOST_ERRORS) + " more errors"));
    throw new InputException(all);
  }

  private void say(String text) {
    if (noted.size() < MOST_ERRORS && noted.add(text)) notes.accept(text);
  }

  void countCells(String file, int more) {
    cells += more;
    if (cells > Limits.CELLS)
      throw new InputException(
          file,
          "the input " + Limits.past(Limits.CELLS, "cells") + "; leave out columns or old orders");
  }
}
