package org.psishop.scenarios.internal.lists;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.orders.OrderStatus;
import org.psishop.scenarios.internal.routes.StepNumbers;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Vocabulary;

/**
 * Holds what an order list says of one operation. Lengths are in the shop's unit, and NaN where
 * they are not given.
 */
final class ListedOperation {
  /** Says how far it has got, in the order in which an order's operations are planned. */
  enum State {
    FINISHED,
    RUNNING,
    WAITING,
    CANCELLED;

    /** Empty for a word that is not known. */
    static Optional<State> of(String text, Vocabulary words) {
      for (State state : values()) {
        if (words.has("operation " + state.name().toLowerCase(Locale.ROOT), text))
          return Optional.of(state);
      }
      return YesNoCells.of(text)
          .map(done -> done ? FINISHED : WAITING)
          .or(
              () ->
                  switch (OrderStatus.of(text, words)) {
                    case DELIVERED, FINISHED, CLOSED -> Optional.of(FINISHED);
                    case CANCELLED -> Optional.of(CANCELLED);
                    case RELEASED -> Optional.of(RUNNING);
                    case HELD, WAITING, OPEN -> Optional.of(WAITING);
                    case UNKNOWN -> Optional.empty();
                  });
    }
  }

  final Row row;
  final String name;

  /** Empty for a vendor's step. */
  String machine;

  int sequence = StepNumbers.NONE;
  double setup;
  double time = Double.NaN;
  boolean isPerPiece;

  /** The calendar days at a vendor. */
  double leadDays;

  /** What its reports add up to. */
  double spent = Double.NaN;

  /** Null if no file says. */
  @Nullable State state;

  /** These are facts, and never the ERP's own schedule. */
  @Nullable LocalDateTime start;

  @Nullable LocalDateTime end;

  ListedOperation(Row row, String name, String machine) {
    this.row = row;
    this.name = name;
    this.machine = machine;
  }

  /** Its planned time on a machine, with its setup. */
  double planned(double quantity) {
    return setup + (isPerPiece ? quantity * time : time);
  }

  boolean isSameWorkAs(ListedOperation other) {
    return name.equals(other.name)
        && machine.equals(other.machine)
        && sequence == other.sequence
        && Double.compare(time, other.time) == 0;
  }

  /** Adds a further report of it. */
  void addReport(ListedOperation report) {
    if (!Double.isNaN(report.spent)) spent = report.spent + (Double.isNaN(spent) ? 0 : spent);
    if (report.start != null && (start == null || report.start.isBefore(start)))
      start = report.start;
    if (report.end != null && (end == null || report.end.isAfter(end))) end = report.end;
    if (report.state == State.RUNNING || state == State.CANCELLED) state = report.state;
  }

  /** Takes from another file what this one lacks. */
  void complete(ListedOperation other) {
    if (Double.isNaN(time)) {
      time = other.time;
      setup = other.setup;
      isPerPiece = other.isPerPiece;
    }
    // A job card knows better than its order which workstation has the work.
    if (!other.machine.isEmpty() && leadDays == 0) machine = other.machine;
    if (Double.isNaN(spent)) spent = other.spent;
    if (state == null) state = other.state;
    // Work that was reported and then paused has not run since its start.
    if (start == null && (state != State.RUNNING || other.end == null)) start = other.start;
    if (end == null && state == State.FINISHED) end = other.end;
  }
}
