package org.psishop.tuning.internal.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.psishop.optimizer.internal.Workers;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.simulation.Outcome;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.space.Loads;

/**
 * Measures policies on a scenario's validation replications, which no search uses. All policies run
 * on the same replications (common random numbers).
 */
public final class Evaluator {
  /** By default a result is measured on about this many events. */
  private static final double VALIDATION_EVENTS = 2e7;

  /** The changeovers in the loads are measured on about this many. */
  private static final double CHANGEOVER_EVENTS = 3e5;

  private static final int MIN_REPLICATIONS = 30;
  private static final int MAX_REPLICATIONS = 4_000;

  /** A generous guess at the heap that a thread needs for each event of a replication. */
  private static final double BYTES_PER_EVENT = 250;

  /**
   * Caps the outcomes in memory at once, counted by product. The garbage collector would have to
   * copy more.
   */
  private static final int HELD_OUTCOMES = 10_000;

  private final Scenario scenario;
  private final Simulation simulation;
  private final Sampling sampling;
  private final double events;

  private Evaluator(Scenario scenario, Simulation simulation, Sampling sampling) {
    this.scenario = scenario;
    this.simulation = simulation.on(sampling.engine());
    this.sampling = sampling;
    events = Math.max(1, window().events(scenario));
  }

  public static Evaluator of(Scenario scenario, RunWindow window, Sampling sampling) {
    return new Evaluator(scenario, window.simulation(scenario), sampling);
  }

  /**
   * Over the scenario's own window. A fixed order book with no horizon runs until these policies
   * have delivered all its orders.
   */
  public static Evaluator of(Scenario scenario, Sampling sampling, List<Policy> policies) {
    if (!(scenario.demand() instanceof FixedOrders orders) || scenario.horizon() != null)
      return of(scenario, RunWindow.of(scenario), sampling);
    double warmup = requireNonNullElse(scenario.warmup(), 0.0);
    Evaluator untilLastDueDate =
        of(
            scenario,
            new RunWindow(
                Math.ceil(
                    1
                        + Math.max(
                            warmup,
                            orders.orders().stream()
                                .mapToDouble(order -> Math.max(order.arrival(), order.due()))
                                .max()
                                .orElseThrow())),
                warmup),
            sampling);
    long[] keys =
        IntStream.range(0, untilLastDueDate.replications()).mapToLong(sampling::key).toArray();
    try {
      return new Evaluator(
          scenario,
          Simulation.untilLastDelivery(scenario.shop(), orders, warmup, policies, keys),
          sampling.withReplications(keys.length));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "option 'orders'", "the last delivery is too far off; give option 'horizon'");
    }
  }

  /** Evaluates another shop or demand on common random numbers. */
  public Evaluator with(Scenario other) {
    return of(other, window(), sampling.withReplications(replications()));
  }

  public Evaluator withReplications(int count) {
    return new Evaluator(scenario, simulation, sampling.withReplications(count));
  }

  public Scenario scenario() {
    return scenario;
  }

  public Simulation simulation() {
    return simulation;
  }

  public Sampling sampling() {
    return sampling;
  }

  public Setup setup() {
    return Setup.of(scenario, sampling.seed(), simulation);
  }

  public RunWindow window() {
    return new RunWindow(simulation.horizon(), simulation.warmup());
  }

  /** The mean number of operations, shifts and breakdowns in a replication. */
  public double events() {
    return events;
  }

  public int replications() {
    if (sampling.replications() != null) return sampling.replications();
    boolean deterministic =
        scenario.demand() instanceof FixedOrders
            && scenario.shop().machines().stream()
                .noneMatch(centre -> centre.timeCv() > 0 || centre.breaksDown())
            && scenario.shop().operations().noneMatch(operation -> operation.rework() > 0);
    return deterministic
        ? 1
        : (int)
            Math.max(
                MIN_REPLICATIONS,
                Math.min(MAX_REPLICATIONS, 10 * Math.floor(VALIDATION_EVENTS / events / 10)));
  }

  /** The threads that were asked for, or fewer if the heap cannot hold a replication for each. */
  public int threads() {
    return (int)
        Math.max(
            1,
            Math.min(
                sampling.threads(),
                (double) Runtime.getRuntime().maxMemory() / (BYTES_PER_EVENT * events)));
  }

  public Replication replication(int index) {
    return simulation.replication(sampling.key(index));
  }

  /** The costs, indexed by policy and then by replication. */
  public double[][] costs(List<Policy> policies) {
    double[][] costs = new double[policies.size()][replications()];
    try (Workers workers = new Workers(threads())) {
      workers.forEach(
          replications(),
          r -> {
            Replication replication = replication(r);
            for (int p = 0; p < costs.length; p++) costs[p][r] = replication.cost(policies.get(p));
          });
    }
    return costs;
  }

  public List<OutcomeStatistics> measure(List<Policy> policies) {
    List<OutcomeStatistics> measured =
        policies.stream()
            .map(policy -> new OutcomeStatistics(scenario.shop(), policy, replications()))
            .toList();
    int chunk =
        Math.max(
            4 * threads(),
            HELD_OUTCOMES
                / policies.size()
                / (scenario.goals().size() + scenario.shop().machines().size()));
    try (Workers workers = new Workers(threads())) {
      for (int done = 0; done < replications(); done += chunk) {
        int first = done;
        for (List<Outcome> outcomes :
            workers.map(
                Math.min(chunk, replications() - done),
                r -> policies.stream().map(replication(first + r)::outcome).toList())) {
          for (int p = 0; p < outcomes.size(); p++) measured.get(p).add(outcomes.get(p));
        }
      }
    }
    return measured;
  }

  /**
   * The scenario's loads. How often machines change over depends on the sequence, so that is
   * simulated under today's settings.
   */
  public Loads loads() {
    if (scenario.shop().machines().stream().allMatch(centre -> centre.changeovers().isEmpty()))
      return new Loads(scenario);
    int runs = (int) Math.max(1, Math.min(MIN_REPLICATIONS, CHANGEOVER_EVENTS / events));
    List<List<Double>> measured =
        IntStream.range(0, runs)
            .mapToObj(
                r ->
                    requireNonNull(replication(r).outcome(scenario.baseline()).floor())
                        .changeoverPerWork())
            .toList();
    return new Loads(
        scenario,
        IntStream.range(0, scenario.shop().machines().size())
            .mapToObj(c -> measured.stream().mapToDouble(run -> run.get(c)).sum() / runs)
            .toList());
  }

  /** The figures of one policy. */
  public Figures figures(Policy policy) {
    return measure(List.of(policy)).get(0).figures();
  }
}
