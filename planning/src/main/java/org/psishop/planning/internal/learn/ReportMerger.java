package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.planning.internal.log.Report;

/**
 * Joins an order's split and overlapping reports into operations. Two reports of one step on one
 * machine belong together, unless the order or the machine did something else in between.
 */
final class ReportMerger {

  /** A report that covers this much of a night or weekend was left open over it. */
  private static final double LEFT_OPEN = 0.75;

  private final ShopClock clock;
  private final double longestPause;
  private final Map<String, MachineLog> machines = new HashMap<>();
  private final Map<List<String>, String> stepNames = new HashMap<>();

  /**
   * After a pause of {@code longestPause} mean reports, an order is taken to have left its machine.
   */
  ReportMerger(
      ShopClock clock,
      Map<String, Centre> centres,
      Map<String, List<Report>> reports,
      double longestPause) {
    this.longestPause = longestPause;
    this.clock = clock;
    centres.forEach(
        (name, centre) ->
            machines.put(name, new MachineLog(centre, requireNonNull(reports.get(name)))));
  }

  void addVisitsTo(Job job) {
    Map<String, Visit> latest = new HashMap<>();
    boolean isSplit = false;
    for (Report report :
        job.logged.reports().stream()
            .sorted(Comparator.comparingDouble(Report::start).thenComparingDouble(Report::end))
            .toList()) {
      MachineLog machine = requireNonNull(machines.get(report.machine()));
      String step =
          stepNames.computeIfAbsent(
              List.of(report.step(), report.machine()), key -> stepName(report));
      Visit visit = latest.get(report.machine());
      isSplit |=
          !job.visits.isEmpty()
              && !job.last().equals(visit)
              && report.start() < job.last().loggedEnd;
      if (visit == null || !continues(visit, step, report, machine, isSplit)) {
        visit = new Visit(job, machine.centre, step);
        visit.loggedStart = report.start();
        visit.loggedEnd = report.start();
        job.visits.add(visit);
        latest.put(report.machine(), visit);
      }
      visit.step = step;
      add(report, visit, machine);
    }
  }

  /** "Milling - Machine 4" is the same step as "Milling - Machine 5". */
  private static String stepName(Report report) {
    String name =
        Stream.of(report.step().split(" - ", -1))
            .filter(part -> !(part.matches(".*\\p{L}.*\\d.*") && report.machine().contains(part)))
            .collect(joining(" - "));
    return name.isEmpty() ? report.machine() : name;
  }

  /**
   * A lot that has been seen in two places at once is split, so some of it may be elsewhere while
   * it keeps this machine.
   */
  private boolean continues(
      Visit visit, String step, Report report, MachineLog machine, boolean isSplit) {
    if (!visit.step.equals(step) && visit.run > 0) return false;
    if (report.start() <= visit.loggedEnd) return true;
    return (isSplit || visit.job.last().loggedStart < visit.loggedEnd)
        && !machine.hasReportWithin(visit.loggedEnd, report.start())
        && machine.onShift.lengthWithin(visit.loggedEnd, report.start())
            <= longestPause * machine.meanReport;
  }

  /** Time that an earlier report holds already, as when two people report one job, counts once. */
  private void add(Report report, Visit visit, MachineLog machine) {
    double pause = machine.onShift.lengthWithin(visit.loggedEnd, report.start()) / clock.perUnit;
    if (pause > 0) visit.pauses++;
    visit.paused += pause;
    double work =
        machine.worked(Math.max(report.start(), visit.loggedEnd), report.end()) / clock.perUnit;
    double setup =
        report.setup() >= report.end() - report.start()
            ? work
            : Math.min(work, report.setup() / clock.perUnit);
    visit.setup += setup;
    visit.run += work - setup;
    visit.loggedEnd = Math.max(visit.loggedEnd, report.end());
    visit.start = clock.shopTime(visit.loggedStart);
    visit.end = clock.shopTime(visit.loggedEnd);
  }

  /** Holds what one work centre reported, in the log's time. */
  private final class MachineLog {
    final Centre centre;
    final Intervals onShift;
    final double meanReport;
    private final Sample starts;

    /** For each report by its start: the earliest end of it and all later ones. */
    private final double[] earliestEnd;

    MachineLog(Centre centre, List<Report> reports) {
      this.centre = centre;
      onShift = clock.onShift(centre.hours);
      meanReport =
          reports.stream()
              .mapToDouble(report -> worked(report.start(), report.end()))
              .average()
              .orElse(0);
      starts = Sample.of(reports.stream().mapToDouble(Report::start));
      earliestEnd =
          reports.stream()
              .sorted(Comparator.comparingDouble(Report::start))
              .mapToDouble(Report::end)
              .toArray();
      for (int i = earliestEnd.length - 2; i >= 0; i--)
        earliestEnd[i] = Math.min(earliestEnd[i], earliestEnd[i + 1]);
    }

    boolean hasReportWithin(double from, double to) {
      int next = starts.countUpTo(Math.nextDown(from));
      return next < earliestEnd.length && earliestEnd[next] <= to;
    }

    /** Overtime counts, but not a break between shifts that the report lasts through. */
    double worked(double from, double to) {
      double worked = Math.max(0, to - from);
      for (int next = Math.max(1, onShift.firstEndingAfter(from));
          next < onShift.count() && onShift.to(next - 1) < to;
          next++) {
        double off = Math.min(to, onShift.from(next)) - Math.max(from, onShift.to(next - 1));
        if (off < worked && off >= LEFT_OPEN * (onShift.from(next) - onShift.to(next - 1)))
          worked -= off;
      }
      return worked;
    }
  }
}
