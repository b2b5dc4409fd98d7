package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LoggedOrder;
import org.psishop.planning.internal.log.Report;
import org.psishop.planning.internal.log.RowCounts;
import org.psishop.shop.Order;
import org.psishop.simulation.Trace;

/** Writes the log that a true shop would keep, tidily or as people do. */
final class SimulatedLogs {
  /** Says what a log tells of its orders, beside their product and quantity. */
  enum Dates {
    NONE,
    DUE,
    BOTH
  }

  private SimulatedLogs() {}

  static Log of(TrueShop shop, Dates dates) {
    return new Log(
        "log.csv",
        shop.scenario().dated(),
        shop.scenario().shop().calendar().unit(),
        shop.trace().stream().map(order -> logged(shop, order, dates)).toList(),
        new RowCounts(0, 0, List.of()));
  }

  /**
   * Some reports are split, made twice or overlap, and each starts a little after its machine was
   * taken.
   */
  static Log messy(Log log, long seed) {
    Random random = new Random(seed);
    return changed(
        log,
        report -> {
          double length = report.end() - report.start();
          // Cutting up a report that lasts through a night would invent work at night.
          if (length >= 8 * 3600) return Stream.of(report);
          double start = report.start() + 0.06 * length * random.nextDouble();
          double middle = report.start() + 0.5 * length;
          return switch (random.nextInt(8)) {
            case 0 ->
                Stream.of(between(report, start, middle), between(report, middle, report.end()));
            case 1 ->
                Stream.of(
                    between(report, start, middle),
                    between(report, middle + 0.1 * length, report.end()));
            case 2 ->
                Stream.of(
                    between(report, start, report.end()), between(report, start, report.end()));
            case 3 ->
                Stream.of(
                    between(report, start, middle + 0.2 * length),
                    between(report, middle, report.end()));
            default -> Stream.of(between(report, start, report.end()));
          };
        });
  }

  /** Replaces each report by any number of others. An order with none left is dropped. */
  static Log changed(Log log, Function<Report, Stream<Report>> change) {
    return new Log(
        log.file(),
        log.dated(),
        log.unit(),
        log.orders().stream()
            .map(
                order ->
                    new LoggedOrder(
                        order.id(),
                        order.product(),
                        order.quantity(),
                        order.arrival(),
                        order.due(),
                        order.reports().stream().flatMap(change).toList()))
            .filter(order -> !order.reports().isEmpty())
            .toList(),
        log.rows());
  }

  static Report between(Report report, double start, double end) {
    return new Report(report.step(), report.machine(), start, end, 0);
  }

  private static LoggedOrder logged(TrueShop shop, Trace.OrderTrace trace, Dates dates) {
    List<Report> reports = new ArrayList<>();
    for (Trace.Step step : trace.steps()) {
      if (!step.isOutside())
        reports.add(
            new Report(
                String.valueOf(10 * (reports.size() + 1)),
                step.machine(),
                shop.logTime(requireNonNull(step.start()), false),
                shop.logTime(requireNonNull(step.end()), true),
                0));
    }
    Order order = trace.order();
    return new LoggedOrder(
        order.id(),
        order.product(),
        order.quantity(),
        dates == Dates.BOTH ? shop.logTime(order.arrival(), false) : null,
        dates == Dates.NONE ? null : shop.logTime(order.due(), true),
        reports);
  }

  /** Keeps the reports that lie within a window. */
  static Log within(Log log, double from, double to) {
    return changed(
        log,
        report ->
            from <= report.start() && report.end() <= to ? Stream.of(report) : Stream.empty());
  }
}
