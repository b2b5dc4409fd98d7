package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Span;
import org.psishop.simulation.Outcome;

/** Replays a learned scenario, and measures it and the log in the same way. */
final class FitCheck {
  private static final int QUANTILES = 20;
  private static final int LEVELS = 120;

  private final Floor floor;
  private final List<Job> jobs;
  private final Scenario scenario;
  private final Replay replay;

  /** From the first of these orders to the end of the log, on the shop's clock. */
  private final Span window;

  private FitCheck(Floor floor, List<Job> jobs, Scenario scenario) {
    this.floor = floor;
    this.jobs = jobs;
    this.scenario = scenario;
    replay = new Replay(scenario, floor.clock);
    window =
        new Span(Math.max(floor.shopWindow().from(), jobs.get(0).arrival), floor.shopWindow().to());
  }

  /** The scenario holds these jobs as the log has them. */
  static Fit of(Floor floor, List<Job> jobs, Scenario scenario) {
    return new FitCheck(floor, jobs, scenario).measure();
  }

  private Fit measure() {
    List<Replay.Passage> actual =
        jobs.stream()
            .map(job -> new Replay.Passage(job.first().loggedStart, job.loggedEnd()))
            .toList();
    List<Replay.Passage> simulated =
        replay.passages(window, LongStream.range(0, replay.runs())).stream()
            .flatMap(List::stream)
            .toList();
    Sample logged = flows(actual);
    Sample replayed = flows(simulated);
    return new Fit(
        jobs.size(),
        floor.clock.elapsedUnit(),
        new Fit.Pair(logged.mean(), replayed.mean()),
        new Fit.Pair(logged.median(), replayed.median()),
        IntStream.range(1, QUANTILES)
            .mapToDouble(i -> (double) i / QUANTILES)
            .mapToObj(
                share -> new Fit.Quantile(share, logged.quantile(share), replayed.quantile(share)))
            .toList(),
        levels(actual, simulated),
        machines(),
        shares(simulated));
  }

  private Sample flows(List<Replay.Passage> passages) {
    return Sample.of(passages.stream().mapToDouble(passage -> floor.clock.elapsed(passage.flow())));
  }

  private List<Fit.Level> levels(List<Replay.Passage> actual, List<Replay.Passage> simulated) {
    DoubleUnaryOperator logged = inProcess(actual);
    DoubleUnaryOperator replayed = inProcess(simulated);
    double from = floor.clock.logTime(window.from(), false);
    return IntStream.rangeClosed(0, LEVELS)
        .mapToDouble(i -> from + (floor.window.to() - from) * i / LEVELS)
        .mapToObj(
            time ->
                new Fit.Level(
                    floor.clock.cell(time),
                    logged.applyAsDouble(time),
                    replayed.applyAsDouble(time)))
        .toList();
  }

  private DoubleUnaryOperator inProcess(List<Replay.Passage> passages) {
    Sample starts = Sample.of(passages.stream().mapToDouble(Replay.Passage::start));
    Sample ends = Sample.of(passages.stream().mapToDouble(Replay.Passage::end));
    return time ->
        (double) (starts.countUpTo(time) - ends.countUpTo(time)) * jobs.size() / passages.size();
  }

  private List<Fit.OfMachine> machines() {
    List<List<Outcome.MachineOutcome>> runs = replay.machines(window);
    Map<Centre, List<Visit>> visits =
        jobs.stream()
            .flatMap(job -> job.visits.stream())
            .collect(groupingBy(visit -> visit.centre));
    double allTime =
        (floor.window.to()
                - Math.max(floor.window.from(), floor.clock.logTime(window.from(), true)))
            / floor.clock.perUnit;
    double simulatedTime = Math.max(1, Math.ceil(window.to()) - Math.floor(window.from()));
    List<Fit.OfMachine> machines = new ArrayList<>();
    scenario
        .shop()
        .machineIndex()
        .forEach(
            (name, c) -> {
              Centre centre = requireNonNull(floor.centres.get(name));
              List<Visit> own = visits.getOrDefault(centre, List.of());
              machines.add(
                  new Fit.OfMachine(
                      name,
                      new Fit.Pair(
                          own.stream().mapToDouble(Visit::work).sum() / centre.count / allTime,
                          runs.stream()
                                  .mapToDouble(run -> run.get(c).utilization())
                                  .average()
                                  .orElseThrow()
                              * simulatedTime
                              / allTime),
                      new Fit.Pair(
                          own.stream().mapToDouble(visit -> visit.start - visit.queuedAt()).sum()
                              / simulatedTime,
                          runs.stream()
                              .mapToDouble(run -> run.get(c).queue())
                              .average()
                              .orElseThrow())));
            });
    machines.sort(Comparator.comparingDouble(machine -> -machine.busy().actual()));
    return machines;
  }

  private Fit.Shares shares(List<Replay.Passage> simulated) {
    double flow =
        simulated.stream()
            .mapToDouble(
                passage ->
                    floor.clock.shopTime(passage.end()) - floor.clock.shopTime(passage.start()))
            .average()
            .orElseThrow();
    double alone = jobs.stream().mapToDouble(this::flowTimeAlone).average().orElseThrow();
    double waits =
        jobs.stream()
            .mapToDouble(
                job -> job.steps().stream().skip(1).mapToDouble(RouteStep::waitBefore).sum())
            .average()
            .orElseThrow();
    double total = Math.max(flow, alone);
    return new Fit.Shares((alone - waits) / total, 1 - alone / total, waits / total);
  }

  /** How long an order would take if it had the shop to itself. */
  private double flowTimeAlone(Job job) {
    double time = job.first().start;
    List<RouteStep> steps = job.steps();
    for (int i = 0; i < steps.size(); i++) {
      Centre centre = job.visits.get(i).centre;
      double work = steps.get(i).work() * (centre.mttr == 0 ? 1 : 1 + centre.mttr / centre.mtbf);
      time =
          centre.onShift.timeAt(
              centre.onShift.lengthUntil(time + (i == 0 ? 0 : steps.get(i).waitBefore())) + work,
              true);
    }
    return time - job.first().start;
  }
}
