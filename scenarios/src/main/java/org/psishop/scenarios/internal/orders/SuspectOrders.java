package org.psishop.scenarios.internal.orders;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.psishop.scenarios.internal.orders.OrdersTable.Entry;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;

/** Warns of orders whose dates can be read, but are likely placeholders or typing mistakes. */
public final class SuspectOrders {
  /**
   * These are in days. Shorter gaps between arrivals are holidays, and shorter times from arrival
   * to due date are ordinary business.
   */
  private static final int LONG_GAP = 150;

  private static final int LONG_NOTICE = 300;
  private static final int YEARS_AWAY = 3 * 365;

  /** How many times the usual gap or notice an unusual one is. */
  private static final int UNUSUAL = 5;

  private SuspectOrders() {}

  static void warnOfHistory(List<Entry> entries, boolean dated) {
    if (entries.isEmpty()) return;
    double[] arrivals = entries.stream().mapToDouble(SuspectOrders::arrival).sorted().toArray();
    double[] notices =
        entries.stream().mapToDouble(own -> dueOf(own) - arrival(own)).sorted().toArray();
    double longest =
        Math.min(YEARS_AWAY, Math.max(LONG_NOTICE, UNUSUAL * notices[(notices.length - 1) / 2]));
    double first = lastBeforeGap(arrivals, -1);
    double last = lastBeforeGap(arrivals, 1);
    for (Entry entry : entries) {
      Row row = entry.row();
      if (dated && (arrival(entry) < first || arrival(entry) > last))
        row.warning(
            "stray arrival",
            () ->
                "the arrival "
                    + Names.quoted(row.text(ShopColumn.ARRIVAL))
                    + " is months away from the others, which stretches the history and thins out"
                    + " its demand");
      else if (dated && dueOf(entry) - arrival(entry) > longest) warnOfFarDue(row);
      else warnIfDueBeforeArrival(entry);
    }
  }

  public static void warnOfOpen(Entry entry, OrderTimes.Time now) {
    Row row = entry.row();
    if (entry.due() == null) {
      row.warning(
          "no due date",
          () ->
              "an order with no due date takes its machines after all the other open orders, and is"
                  + " never late");
      return;
    }
    double ahead = now.date() == null ? 0 : dueOf(entry) - now.earliest();
    if (ahead > YEARS_AWAY) warnOfFarDue(row);
    else if (ahead < -LONG_NOTICE)
      row.warning("long past", () -> due(row) + " is long past, so the order goes ahead of others");
    else if (now.date() != null
        && entry.arrival() != null
        && arrival(entry) > now.latest() + LONG_GAP)
      row.warning(
          "stray arrival",
          () ->
              "the arrival "
                  + Names.quoted(row.text(ShopColumn.ARRIVAL))
                  + " is months ahead, so the order waits until then");
    else warnIfDueBeforeArrival(entry);
  }

  private static void warnOfFarDue(Row row) {
    row.warning(
        "far due",
        () ->
            due(row)
                + " is so far off that it may be a placeholder or a slip; the order is treated as"
                + " not needed until then");
  }

  private static void warnIfDueBeforeArrival(Entry entry) {
    Row row = entry.row();
    if (entry.arrival() == null || dueOf(entry) >= arrival(entry)) return;
    row.warning(
        "due before arrival",
        () ->
            due(row)
                + " is before the arrival "
                + Names.quoted(row.text(ShopColumn.ARRIVAL))
                + ", so the order is late from the start");
  }

  /** Walks from the bulk of the sorted arrivals towards one end, and stops at an unusual gap. */
  private static double lastBeforeGap(double[] arrivals, int direction) {
    int tail = Math.max(1, arrivals.length / 10);
    if (arrivals.length < 4) return direction * Double.POSITIVE_INFINITY;
    double usual =
        IntStream.range(tail + 1, arrivals.length - tail)
            .mapToDouble(i -> arrivals[i] - arrivals[i - 1])
            .max()
            .orElse(0);
    int at = direction < 0 ? tail : arrivals.length - 1 - tail;
    while (at + direction >= 0
        && at + direction < arrivals.length
        && Math.abs(arrivals[at + direction] - arrivals[at]) < Math.max(LONG_GAP, UNUSUAL * usual))
      at += direction;
    return arrivals[at];
  }

  private static double arrival(Entry entry) {
    return requireNonNull(entry.arrival()).earliest();
  }

  private static double dueOf(Entry entry) {
    return requireNonNull(entry.due()).latest();
  }

  private static String due(Row row) {
    return "the due date " + Names.quoted(row.text(ShopColumn.DUE));
  }
}
