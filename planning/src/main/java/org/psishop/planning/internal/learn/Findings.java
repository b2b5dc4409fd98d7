package org.psishop.planning.internal.learn;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.WeeklyText;

/** Sums up a learned floor for its report, and puts its assumptions into words. */
final class Findings {
  private Findings() {}

  static LearnResult.Found of(ScenarioBuilder builder, int ordersKept, boolean choosing) {
    Floor floor = builder.floor;
    Map<String, Double> leads = new TreeMap<>();
    floor.releaseLeads.forEach((product, lead) -> leads.put(product, builder.rounding.time(lead)));
    return new LearnResult.Found(
        floor.jobs.size(),
        ordersKept,
        (int) floor.visits().count(),
        (int) floor.jobs.stream().map(job -> job.product).distinct().count(),
        (int)
            floor.jobs.stream()
                .map(job -> job.visits.stream().map(visit -> visit.centre).toList())
                .distinct()
                .count(),
        floor.visits().mapToDouble(visit -> visit.setup).sum()
            / floor.visits().mapToDouble(Visit::work).sum(),
        floor.clock.dated ? WeeklyText.of(floor.clock.calendar.hours()) : null,
        List.copyOf(floor.clock.calendar.closed()),
        floor.centres.values().stream()
            .map(
                centre ->
                    new LearnResult.OfMachine(
                        centre.name,
                        centre.count,
                        centre.hours == null ? null : WeeklyText.of(centre.hours),
                        centre.visits.size()))
            .toList(),
        builder.standIns.summary(),
        choosing,
        waits(builder),
        floor.sequencing.summary(),
        leads,
        ids(floor, job -> job.cutAtStart),
        ids(floor, job -> job.cutAtEnd));
  }

  static List<String> assumptions(Floor floor) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Each unit costs "
                    + Formats.plain(ScenarioBuilder.HOLDING_COST)
                    + " inside the shop and "
                    + Formats.plain(ScenarioBuilder.BACKLOG_COST)
                    + " while it is late, per "
                    + floor.log.unit().label()
                    + ". Put your own costs in products.csv."));
    ifAny(
        floor,
        job -> job.logged.due() == null,
        orders ->
            lines.add(
                "No due date is known for "
                    + orders
                    + ". Each is given its own work and waits, and as much queueing as "
                    + Math.round(100 * ScenarioBuilder.ON_TIME)
                    + "% of the orders got by with."));
    ifAny(
        floor,
        job -> !job.arrivalKnown,
        orders ->
            lines.add(
                "No arrival within the log is known for "
                    + orders
                    + ". Each is taken to arrive when it likely joined its first queue."));
    ifAny(
        floor,
        job -> job.logged.product() == null,
        orders ->
            lines.add(
                "No product is known for "
                    + orders
                    + ". They count as the product "
                    + Job.NO_PRODUCT
                    + "."));
    ifAny(
        floor,
        job -> job.logged.quantity() == null,
        orders -> lines.add("No quantity is known for " + orders + ". Each counts as one unit."));
    return lines;
  }

  private static void ifAny(Floor floor, Predicate<Job> test, Consumer<String> withCount) {
    long count = floor.jobs.stream().filter(test).count();
    if (count > 0) withCount.accept(Formats.counted(count, "order"));
  }

  private static List<String> ids(Floor floor, Predicate<Job> test) {
    return floor.jobs.stream().filter(test).map(job -> job.logged.id()).toList();
  }

  private static List<LearnResult.Wait> waits(ScenarioBuilder builder) {
    Map<String, DoubleSummaryStatistics> byCentre =
        builder.floor.jobs.stream()
            .flatMap(job -> job.steps().stream().skip(1))
            .collect(
                groupingBy(
                    RouteStep::machine,
                    TreeMap::new,
                    Collectors.summarizingDouble(
                        step -> builder.rounding.time(step.waitBefore()))));
    double total = byCentre.values().stream().mapToDouble(DoubleSummaryStatistics::getSum).sum();
    return byCentre.entrySet().stream()
        .filter(own -> own.getValue().getSum() > 0)
        .map(
            own ->
                new LearnResult.Wait(
                    own.getKey(), own.getValue().getAverage(), own.getValue().getSum() / total))
        .sorted(Comparator.comparingDouble(wait -> -wait.share()))
        .toList();
  }
}
