package org.psishop.planning.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Gathers the rows of one order while a log is read. */
final class OrderRows {
  /** Ties a report to its row, or to the two rows of its start and its end. */
  record Entry(Report report, int row, int endRow) {}

  final String id;
  final List<Entry> entries = new ArrayList<>(4);
  final List<Events.Event> events = new ArrayList<>();
  OrderFacts facts = OrderFacts.NONE;

  OrderRows(String id) {
    this.id = id;
  }

  /** Leaves out the reports that pass a test. */
  void leaveOut(Predicate<Report> test, String cause, LeftOutRows leftOut) {
    entries.removeIf(
        entry -> {
          if (!test.test(entry.report)) return false;
          leftOut.add(cause, entry.row, id);
          if (entry.endRow != entry.row) leftOut.add(cause, entry.endRow, id);
          return true;
        });
  }

  LoggedOrder toOrder() {
    return new LoggedOrder(
        id,
        facts.product(),
        facts.quantity(),
        facts.arrival(),
        facts.due(),
        entries.stream().map(Entry::report).toList());
  }
}
