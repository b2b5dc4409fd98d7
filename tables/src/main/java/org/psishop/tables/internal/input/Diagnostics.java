package org.psishop.tables.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.psishop.text.internal.Wording;

/**
 * Collects the errors, warnings and notes that come up while files are read, so that all mistakes
 * are reported at once.
 */
public final class Diagnostics {
  /** What the text of a warning starts with, to tell it from a note. */
  public static final String WARNING = "warning: ";

  private static final int MOST_ERRORS = 500;
  private static final int MOST_IN_A_COLUMN = 20;

  private record Place(String file, String column) {}

  private record Kind(String file, String name, boolean isWarning) {}

  private final Map<Place, Integer> errorsByColumn = new LinkedHashMap<>();
  private final Map<Kind, RowMessage> rowMessages = new LinkedHashMap<>();
  private final List<TableError> captured = new ArrayList<>();
  private int capturedRow = -1;
  private final Set<TableError> errors = new LinkedHashSet<>();
  private final Set<String> noted = new HashSet<>();
  private final Consumer<String> notes;
  private int count;
  private int unlisted;
  private long cells;

  public Diagnostics(Consumer<String> notes) {
    this.notes = notes;
  }

  public void error(TableError error) {
    if (Objects.equals(error.row(), capturedRow)) {
      captured.add(error);
      return;
    }
    count++;
    if (errors.contains(error) || isOneTooManyInItsColumn(error)) return;
    if (errors.size() < MOST_ERRORS) errors.add(error);
    else unlisted++;
  }

  public void error(String file, String message) {
    error(new TableError(file, null, null, message));
  }

  /** Reports a harmless decision that was made for the user. */
  public void note(String file, String message) {
    say(file + ": " + message);
  }

  /** Reports something that may change the results. */
  public void warning(String file, String message) {
    say(WARNING + file + ": " + message);
  }

  /** Sends the notes and warnings about rows: each kind once, with the rows that it applies to. */
  public void flushRowMessages() {
    rowMessages.forEach(
        (kind, rowMessage) -> say((kind.isWarning ? WARNING : "") + rowMessage.text(kind.file)));
    rowMessages.clear();
  }

  /**
   * For a file that is read beside the input, and does not count towards its size. Its errors are
   * thrown.
   */
  public Diagnostics withOwnCellLimit() {
    return new Diagnostics(this::say);
  }

  public int errorCount() {
    return count;
  }

  /** Runs a step that may refuse a whole file, and keeps its errors. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (TableException e) {
      e.errors().forEach(this::error);
      return Optional.empty();
    }
  }

  public void throwIfAny() {
    if (errors.isEmpty()) return;
    List<String> files = errors.stream().map(TableError::file).distinct().toList();
    List<TableError> all = new ArrayList<>(errors);
    all.sort(
        Comparator.<TableError>comparingInt(error -> files.indexOf(error.file()))
            .thenComparing(error -> requireNonNullElse(error.row(), 0)));
    errorsByColumn.forEach(
        (place, number) -> {
          if (number <= MOST_IN_A_COLUMN) return;
          String more = "and " + (number - MOST_IN_A_COLUMN) + " more errors in this column";
          all.add(new TableError(place.file, null, place.column, more));
        });
    if (unlisted > 0) all.add(new TableError("", null, null, "and " + unlisted + " more errors"));
    throw new TableException(all);
  }

  public void noteOfRow(String file, int row, String kind, Supplier<String> message) {
    rowMessages
        .computeIfAbsent(new Kind(file, kind, false), key -> new RowMessage(message.get()))
        .add(row);
  }

  public void warningOfRow(String file, int row, String kind, Supplier<String> message) {
    rowMessages
        .computeIfAbsent(new Kind(file, kind, true), key -> new RowMessage(message.get()))
        .add(row);
  }

  /**
   * Runs a step, and returns its errors in one row instead of reporting them. Errors in other rows
   * are reported as usual.
   */
  public List<TableError> captureErrors(int row, Runnable step) {
    capturedRow = row;
    try {
      step.run();
      return List.copyOf(captured);
    } finally {
      capturedRow = -1;
      captured.clear();
    }
  }

  private boolean isOneTooManyInItsColumn(TableError error) {
    return error.column() != null
        && errorsByColumn.merge(new Place(error.file(), error.column()), 1, Integer::sum)
            > MOST_IN_A_COLUMN;
  }

  private void say(String text) {
    if (noted.size() < MOST_ERRORS && noted.add(text)) notes.accept(text);
  }

  void countCells(String file, int more) {
    cells += more;
    if (cells > Limits.CELLS)
      throw new TableException(
          file,
          "the input "
              + Wording.pastLimit(Limits.CELLS, "cells")
              + "; leave out columns or old orders");
  }
}
