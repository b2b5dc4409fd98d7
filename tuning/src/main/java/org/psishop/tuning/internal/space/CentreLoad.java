package org.psishop.tuning.internal.space;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Batch;
import org.psishop.shop.Changeover;
import org.psishop.shop.Staffing;
import org.psishop.shop.WorkCentre;

/**
 * Sums up the visits to one work centre. Times are per time unit, for all of its machines together.
 */
final class CentreLoad {
  /** Setup and run time, with full loads. */
  final double work;

  /** The part of that which is setups. */
  final double setups;

  /** As measured, or else if families come in random order. */
  final double changeovers;

  /** The time for which it needs a crew member. */
  final double attended;

  /** The length of the operation that a busy machine is typically found in. */
  final double meanOperation;

  private final @Nullable Batch batch;
  private final Map<String, Double> unitsByFamily;

  CentreLoad(WorkCentre centre, List<Visits.Visit> visits, @Nullable Double changeoverPerWork) {
    double time = 0;
    double squares = 0;
    double setups = 0;
    for (Visits.Visit visit : visits) {
      time += visit.startRate() * visit.duration;
      squares += visit.startRate() * visit.duration * visit.duration;
      setups += visit.startRate() * visit.operation.setup();
    }
    work = time;
    this.setups = setups;
    meanOperation = time == 0 ? 0 : squares / time;
    if (centre.changeovers().isEmpty() || time == 0) changeovers = 0;
    else if (changeoverPerWork != null) changeovers = changeoverPerWork * work;
    else
      changeovers = changeoverRate(centre.changeovers(), byFamily(visits, Visits.Visit::startRate));
    Staffing staffing = centre.staffing();
    attended =
        staffing == null
            ? 0
            : changeovers + (staffing.attended() == Staffing.Attended.ALL ? work : setups);
    batch = centre.batch();
    unitsByFamily =
        batch == null
            ? Map.of()
            : byFamily(visits, visit -> visit.productRate * visit.passes() * visit.quantity);
  }

  /** The mean time until enough of its family have joined a part. */
  double waitForLoad(Visits.Visit visit) {
    double units = unitsByFamily.getOrDefault(visit.family, 0.0);
    if (batch == null || units == 0) return 0;
    return Math.min(batch.longestWait(), Math.max(0, batch.minimum() - visit.quantity) / units / 2);
  }

  /**
   * How many orders like this one can wait here for ever, because together they are below the
   * minimum.
   */
  double ordersThatCanStall(Visits.Visit visit) {
    return batch == null || Double.isFinite(batch.longestWait())
        ? 0
        : Math.max(0, Math.ceil(batch.minimum() / visit.quantity - 1e-9) - 1);
  }

  private static Map<String, Double> byFamily(
      List<Visits.Visit> visits, ToDoubleFunction<Visits.Visit> rate) {
    return visits.stream()
        .collect(groupingBy(visit -> visit.family, TreeMap::new, summingDouble(rate)));
  }

  private static double changeoverRate(List<Changeover> rows, Map<String, Double> starts) {
    Map<List<String>, Double> times =
        rows.stream().collect(toMap(row -> List.of(row.from(), row.to()), Changeover::time));
    Set<String> named =
        rows.stream().flatMap(row -> Stream.of(row.from(), row.to())).collect(toSet());
    // Families that no row names are all alike, and are summed up under the empty name.
    Map<String, Double> rates = new TreeMap<>();
    starts.forEach(
        (family, rate) -> rates.merge(named.contains(family) ? family : "", rate, Double::sum));
    double unnamedRepeats =
        starts.entrySet().stream()
            .filter(own -> !named.contains(own.getKey()))
            .mapToDouble(own -> own.getValue() * own.getValue())
            .sum();
    double sum = -unnamedRepeats * times.getOrDefault(List.of("", ""), 0.0);
    for (Map.Entry<String, Double> from : rates.entrySet()) {
      for (Map.Entry<String, Double> to : rates.entrySet())
        sum += from.getValue() * to.getValue() * between(from.getKey(), to.getKey(), times);
    }
    return Math.max(0, sum) / starts.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double between(String from, String to, Map<List<String>, Double> times) {
    Double time = times.get(List.of(from, to));
    if (time != null || from.equals(to)) return requireNonNullElse(time, 0.0);
    return times.getOrDefault(
        List.of("", to),
        times.getOrDefault(List.of(from, ""), times.getOrDefault(List.of("", ""), 0.0)));
  }
}
