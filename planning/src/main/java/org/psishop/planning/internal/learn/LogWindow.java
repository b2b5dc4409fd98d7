package org.psishop.planning.internal.learn;

import java.util.ArrayList;
import java.util.List;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LoggedOrder;
import org.psishop.planning.internal.log.Report;
import org.psishop.scenario.InputException;
import org.psishop.shop.Span;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.space.ShopLimits;

/** Measures the time that a log covers, and cuts it short. */
final class LogWindow {
  private LogWindow() {}

  static Span of(Log log) {
    List<Report> reports =
        log.orders().stream().flatMap(order -> order.reports().stream()).toList();
    Span window =
        new Span(
            reports.stream().mapToDouble(Report::start).min().orElseThrow(),
            reports.stream().mapToDouble(Report::end).max().orElseThrow());
    if (!log.dated() && (window.from() < 0 || window.to() > ShopLimits.HORIZON / 10))
      throw new InputException(
          log.file(),
          "its times run from "
              + Formats.plain(window.from())
              + " to "
              + Formats.plain(window.to())
              + ", but must be dates, or numbers from 0 to "
              + Formats.count((long) ShopLimits.HORIZON / 10));
    return window;
  }

  /** The log as it stood at a time. A report that was open then ends there. */
  static Log until(Log log, double time) {
    List<LoggedOrder> orders = new ArrayList<>();
    for (LoggedOrder order : log.orders()) {
      List<Report> reports =
          order.reports().stream()
              .filter(report -> report.start() < time)
              .map(
                  report ->
                      report.end() <= time
                          ? report
                          : new Report(
                              report.step(),
                              report.machine(),
                              report.start(),
                              time,
                              Math.min(report.setup(), time - report.start())))
              .toList();
      if (!reports.isEmpty())
        orders.add(
            new LoggedOrder(
                order.id(),
                order.product(),
                order.quantity(),
                order.arrival(),
                order.due(),
                reports));
    }
    return new Log(log.file(), log.dated(), log.unit(), orders, log.rows());
  }
}
