package org.psishop.planning.internal.learn;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LoggedOrder;
import org.psishop.planning.internal.log.Report;
import org.psishop.scenario.InputException;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.shop.WeeklyHours;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/** Holds all that a log says of a shop: its calendar, its work centres, and what each order did. */
final class Floor {
  /** The clock reaches this many times the log's length past its end, for replays that run late. */
  private static final int CLOCK_RESERVE = 4;

  final Log log;

  /** From the first start to the last end, in the log's time. */
  final Span window;

  final ShopClock clock;
  final Map<String, Centre> centres = new TreeMap<>();

  /** In the order that they arrived. */
  final List<Job> jobs = new ArrayList<>();

  final Map<String, Double> releaseLeads;
  final Sequencing sequencing;

  /**
   * The clock also covers {@code whole}, which is longer than the log's own window if the log is a
   * first part.
   */
  Floor(Log log, Span whole, double longestPause) {
    this.log = log;
    window = LogWindow.of(log);
    Map<String, List<Report>> byMachine =
        log.orders().stream()
            .flatMap(order -> order.reports().stream())
            .collect(groupingBy(Report::machine));
    if (byMachine.size() > ShopLimits.WORK_CENTRES)
      throw new InputException(
          log.file(),
          Wording.pastLimit(ShopLimits.WORK_CENTRES, "work centres")
              + "; name the column of work centres with option 'column' machine=HEADER");
    clock =
        findShifts(byMachine, whole.to() + CLOCK_RESERVE * whole.length() + 60.0 * ShopClock.DAY);
    findOperations(new ReportMerger(clock, centres, byMachine, longestPause));
    Capacity.learn(centres.values(), shopWindow());
    WindowCuts.mark(jobs, shopWindow());
    releaseLeads = ReleaseLeads.learn(jobs, clock);
    Waits.learn(jobs, releaseLeads.keySet());
    sequencing = new Sequencing(centres.values(), jobs, clock);
    Arrivals.estimate(centres.values(), sequencing, clock, shopWindow().from());
    jobs.sort(Comparator.comparingDouble(job -> job.arrival));
  }

  Span shopWindow() {
    return new Span(clock.shopTime(window.from()), clock.shopTime(window.to()));
  }

  Stream<Visit> visits() {
    return jobs.stream().flatMap(job -> job.visits.stream());
  }

  private ShopClock findShifts(Map<String, List<Report>> byMachine, double until) {
    if (!log.dated()) {
      ShopClock plain =
          new ShopClock(ShopCalendar.weekly(log.unit(), WeeklyHours.ALWAYS), false, until);
      byMachine.keySet().forEach(name -> centres.put(name, new Centre(name, null, plain)));
      return plain;
    }
    List<Report> all = byMachine.values().stream().flatMap(List::stream).toList();
    boolean[] open = ShiftFinder.ofShop(new WeekProfile(all, window));
    WeeklyHours hours = ShiftFinder.asHours(open);
    ShopClock dated =
        new ShopClock(
            new ShopCalendar(
                log.unit(),
                hours,
                ClosedDays.in(all, window, hours),
                ShopClock.dayOf(window.from())),
            true,
            until);
    byMachine.forEach(
        (name, reports) -> {
          boolean[] own = ShiftFinder.ofCentre(new WeekProfile(reports, window), open);
          centres.put(
              name,
              new Centre(name, Arrays.equals(own, open) ? null : ShiftFinder.asHours(own), dated));
        });
    return dated;
  }

  private void findOperations(ReportMerger merger) {
    for (LoggedOrder order : log.orders()) {
      Job job = new Job(order);
      merger.addVisitsTo(job);
      if (job.visits.size() > ShopLimits.ROUTE_STEPS / 2)
        throw new InputException(
            log.file(),
            "order "
                + Names.quoted(order.id())
                + " "
                + Wording.pastLimit(ShopLimits.ROUTE_STEPS / 2, "operations")
                + "; remove it if it collects other work, or name the right column with option"
                + " 'column' order=HEADER");
      setReadyTimes(job);
      job.visits.forEach(visit -> visit.centre.visits.add(visit));
      jobs.add(job);
    }
    centres
        .values()
        .forEach(centre -> centre.visits.sort(Comparator.comparingDouble(visit -> visit.start)));
    groupRareProducts();
  }

  /**
   * What an order did before the log began is not known, so one that arrived earlier counts as
   * undated.
   */
  private void setReadyTimes(Job job) {
    Double arrival = job.logged.arrival();
    job.arrivalKnown =
        arrival != null
            && arrival
                >= (log.dated()
                    ? Math.floor(window.from() / ShopClock.DAY) * ShopClock.DAY
                    : Math.floor(window.from()));
    job.arrival =
        arrival != null && job.arrivalKnown
            ? Math.min(job.first().start, clock.shopTime(arrival))
            : job.first().start;
    double ready = job.arrival;
    for (Visit visit : job.visits) {
      visit.ready = ready;
      ready = Math.max(ready, visit.end);
    }
  }

  private void groupRareProducts() {
    Map<String, Long> orders =
        jobs.stream().collect(groupingBy(job -> job.product, TreeMap::new, counting()));
    if (orders.size() <= ShopLimits.PRODUCTS) return;
    Set<String> kept =
        orders.keySet().stream()
            .sorted(Comparator.comparing(orders::get).reversed())
            .limit(ShopLimits.PRODUCTS - 1)
            .collect(toSet());
    jobs.stream()
        .filter(job -> !kept.contains(job.product))
        .forEach(job -> job.product = Job.NO_PRODUCT);
  }
}
