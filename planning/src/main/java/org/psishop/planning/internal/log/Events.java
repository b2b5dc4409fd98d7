package org.psishop.planning.internal.log;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.tables.internal.columns.Vocabulary;

/** Pairs the start and end events of an order into reports, whatever the order of their rows. */
final class Events {
  static final String START = "start";

  record Event(
      String step, String machine, double time, boolean isStart, boolean isSetup, int row) {
    Event withoutRow() {
      return new Event(step, machine, time, isStart, isSetup, 0);
    }
  }

  private final OrderRows order;
  private final LeftOutRows leftOut;

  private Events(OrderRows order, LeftOutRows leftOut) {
    this.order = order;
    this.leftOut = leftOut;
  }

  /** "start", "end", or empty for a transition such as "schedule". */
  static String kindOf(String transition) {
    return LogSchemas.WORDS.find("lifecycle", transition).map(Vocabulary.Term::value).orElse("");
  }

  static void pair(OrderRows order, LeftOutRows leftOut) {
    Map<List<String>, List<Event>> byOperation = new LinkedHashMap<>();
    Set<Event> seen = new HashSet<>();
    for (Event event : order.events) {
      if (seen.add(event.withoutRow()))
        byOperation
            .computeIfAbsent(List.of(event.step, event.machine), key -> new ArrayList<>())
            .add(event);
      else leftOut.add(LeftOutRows.DUPLICATE, event.row, order.id);
    }
    order.events.clear();
    byOperation.values().forEach(new Events(order, leftOut)::pairOperation);
  }

  /** An end closes the latest start, so that one lost end does not stretch the reports after it. */
  private void pairOperation(List<Event> events) {
    events.sort(Comparator.comparingDouble(Event::time).thenComparing(Event::isStart));
    Deque<Event> starts = new ArrayDeque<>();
    Deque<Event> loneEnds = new ArrayDeque<>();
    for (Event event : events) {
      if (!event.isStart) {
        if (starts.isEmpty()) loneEnds.push(event);
        else add(starts.pop(), event);
      } else if (!loneEnds.isEmpty() && loneEnds.element().time == event.time) {
        leftOut.add(LeftOutRows.NO_DURATION, event.row, order.id);
        leftOut.add(LeftOutRows.NO_DURATION, loneEnds.pop().row, order.id);
      } else {
        starts.push(event);
      }
    }
    starts.forEach(start -> leftOut.add(LeftOutRows.NO_END, start.row, order.id));
    loneEnds.forEach(end -> leftOut.add(LeftOutRows.NO_START, end.row, order.id));
  }

  private void add(Event start, Event end) {
    double setup = start.isSetup ? end.time - start.time : 0;
    order.entries.add(
        new OrderRows.Entry(
            new Report(start.step, start.machine, start.time, end.time, setup),
            start.row,
            end.row));
  }
}
