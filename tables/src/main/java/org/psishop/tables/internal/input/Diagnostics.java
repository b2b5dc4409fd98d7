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

/** Collects the errors and notes of one reading, so that all mistakes are reported at once. */
public final class Diagnostics {
  /** What the text of a warning starts with, to tell it from a note. */
  public static final String WARNING = "warning: ";

  private static final int MOST_ERRORS = 500;
  private static final int MOST_IN_A_COLUMN = 20;

  private record Place(String file, String column) {}

  private record Kind(String file, String name, boolean isWarning) {}

  private final Map<Place, Integer> errorsByColumn = new LinkedHashMap<>();
  private final Map<Kind, RowRemark> remarks = new LinkedHashMap<>();
  private final List<TableError> withheld = new ArrayList<>();
  private int withheldRow = -1;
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
    if (Objects.equals(error.row(), withheldRow)) {
      withheld.add(error);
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

  /** Something harmless that was decided for the user, and that they should know. */
  public void note(String file, String message) {
    say(file + ": " + message);
  }

  /** Something that may change the answer. */
  public void warning(String file, String message) {
    say(WARNING + file + ": " + message);
  }

  /** Says what was gathered about rows: each kind once, with the rows that it holds for. */
  public void sayRemarks() {
    remarks.forEach(
        (kind, remark) -> say((kind.isWarning ? WARNING : "") + remark.text(kind.file)));
    remarks.clear();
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
    remarks
        .computeIfAbsent(new Kind(file, kind, false), key -> new RowRemark(message.get()))
        .add(row);
  }

  public void warningOfRow(String file, int row, String kind, Supplier<String> message) {
    remarks
        .computeIfAbsent(new Kind(file, kind, true), key -> new RowRemark(message.get()))
        .add(row);
  }

  /** The errors that a step finds in one row. Any others are reported as usual. */
  public List<TableError> withheld(int row, Runnable step) {
    withheldRow = row;
    try {
      step.run();
      return List.copyOf(withheld);
    } finally {
      withheldRow = -1;
      withheld.clear();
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
