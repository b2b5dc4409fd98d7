package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.Order;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;

/**
 * Lists the orders that were open when a log is cut, and gives them the rest of a route. Later rows
 * only say which orders those are. Their steps to come are those of a like order that had finished.
 *
 * <p>The list holds the orders in the shop, each with its step, and those that had arrived and not
 * started. Its {@code step_reached} tells a plan for how long an order has gone without a report.
 */
final class OpenAtCut {
  /** Only the latest orders that had a step are candidates to copy from. */
  private static final int MOST_DONORS = 200;

  /** Holds what was left of a finished order after one of its steps. */
  private record Rest(Job job, List<RouteStep> all, int from) {
    List<RouteStep> steps() {
      return all.subList(from, all.size());
    }

    double time() {
      return steps().stream().mapToDouble(step -> step.work() + step.waitBefore()).sum();
    }
  }

  private final ScenarioBuilder builder;
  private final Floor early;
  private final double until;
  private final Precedents precedents;
  private final TimeCells times;
  private final Map<List<String>, Deque<Rest>> rests = new HashMap<>();
  private final Map<String, ModelOrder> completed = new HashMap<>();
  private final List<String> withoutRoute = new ArrayList<>();
  private final Grid table =
      Grid.of(
          "open",
          "order",
          "product",
          "quantity",
          "arrival",
          "due",
          "released",
          "step",
          "started",
          "step_reached",
          "assumed");

  /** Only orders among {@code kept} can have a route of their own in the scenario. */
  OpenAtCut(Floor whole, ScenarioBuilder builder, List<Job> kept, double until) {
    this.builder = builder;
    this.until = until;
    early = builder.floor;
    precedents = new Precedents(early);
    times = new TimeCells(early.clock.calendar, early.clock.dated);
    early.jobs.forEach(this::remember);
    Map<String, Job> seen = kept.stream().collect(toMap(job -> job.logged.id(), job -> job));
    // The scenario has no route for a product that had not been made yet.
    Set<String> products = kept.stream().map(job -> job.product).collect(Collectors.toSet());
    for (Job job : whole.jobs) {
      Job known = seen.get(job.logged.id());
      if (known != null && (job.loggedEnd() > until || job.cutAtEnd)) addReleased(known);
      else if (job.first().loggedStart >= until
          && job.arrivalKnown
          && requireNonNull(job.logged.arrival()) <= until) {
        if (products.contains(job.product)) addWaiting(job);
        else withoutRoute.add(job.logged.id());
      }
    }
  }

  Grid table() {
    return table;
  }

  List<Warning> warnings() {
    return withoutRoute.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                "no_route",
                withoutRoute,
                "The open orders leave out "
                    + Names.list(withoutRoute)
                    + ", whose products had not been made by then and so have no route."));
  }

  /** With its whole route, if it was open. */
  ModelOrder orderOf(Job job) {
    return requireNonNullElseGet(
        completed.get(job.logged.id()), () -> ModelOrder.of(job, early.clock));
  }

  private void remember(Job job) {
    List<RouteStep> steps = job.steps();
    for (int i = 0; i < steps.size(); i++) {
      for (List<String> key : keys(job, steps.get(i))) {
        Deque<Rest> latest = rests.computeIfAbsent(key, own -> new ArrayDeque<>());
        latest.addLast(new Rest(job, steps, i + 1));
        if (latest.size() > MOST_DONORS) latest.removeFirst();
      }
    }
  }

  private static List<List<String>> keys(Job job, RouteStep step) {
    return List.of(List.of(step.name(), job.product), List.of(step.name()), List.of());
  }

  private void addReleased(Job job) {
    ModelOrder order = ModelOrder.of(job, early.clock);
    List<RouteStep> steps = new ArrayList<>(order.steps());
    int current = steps.size() - 1;
    boolean running = job.last().loggedEnd >= until;
    double silent = running ? 0 : early.clock.shopTime(until) - job.end();
    List<RouteStep> rest = restOf(job, steps.get(current), running, silent);
    double started = job.last().start;
    if (running) {
      steps.set(current, inFull(job, steps.get(current)));
    } else if (rest.isEmpty()) {
      return;
    } else {
      // What is left of its wait becomes a step, so that the open order can be at it.
      if (rest.get(0).waitBefore() > silent)
        steps.add(new RouteStep("", "", 0, 0, rest.get(0).waitBefore()));
      rest.set(0, rest.get(0).withWaitBefore(0));
      current++;
      started = steps.size() > current ? job.end() : Double.NaN;
    }
    steps.addAll(rest);
    Set<Caveats.Assumed> assumed = EnumSet.of(Caveats.Assumed.ROUTE);
    assumed.addAll(order.assumed());
    ModelOrder full =
        new ModelOrder(
            order.id(),
            order.product(),
            order.quantity(),
            order.arrival(),
            order.due(),
            steps,
            assumed);
    completed.put(order.id(), full);
    add(
        full,
        current + (builder.waitsApart(steps, 0) ? 2 : 1),
        Double.isNaN(started) ? null : started,
        Double.isNaN(started) ? job.end() : null);
  }

  /** It follows its product's usual route. */
  private void addWaiting(Job job) {
    Double due = job.logged.due();
    List<RouteStep> usual =
        early.jobs.stream()
            .filter(other -> other.product.equals(job.product))
            .reduce((first, second) -> second)
            .map(Job::steps)
            .orElse(List.of());
    add(
        new ModelOrder(
            job.logged.id(),
            job.product,
            job.quantity,
            early.clock.shopTime(requireNonNull(job.logged.arrival())),
            due == null ? null : ModelOrder.dueOnClock(due, early.clock),
            usual,
            due == null ? Set.of(Caveats.Assumed.DUE) : Set.of()),
        null,
        null,
        null);
  }

  private void add(
      ModelOrder own, @Nullable Integer step, @Nullable Double started, @Nullable Double reached) {
    Order order = builder.orderOf(own);
    table.add(
        order.id(),
        order.product(),
        order.quantity(),
        times.starting(order.arrival()),
        times.due(order.due()),
        step == null ? "no" : "yes",
        step,
        times.starting(started),
        times.starting(reached),
        own.assumed().stream()
            .sorted()
            .map(value -> value.name().toLowerCase(Locale.ROOT))
            .collect(joining(" ")));
  }

  /** The median of like operations that took longer than this one has so far. */
  private RouteStep inFull(Job job, RouteStep soFar) {
    Random random = new Random(1);
    Sample longer =
        Sample.of(
            Stream.generate(() -> precedents.draw(job.product, job.quantity, "", soFar, random))
                .limit(MOST_DONORS)
                .mapToDouble(RouteStep::work)
                .filter(work -> work > soFar.work()));
    double work = longer.size() == 0 ? 1.5 * soFar.work() : longer.median();
    return new RouteStep(
        soFar.name(), soFar.machine(), soFar.setup(), work - soFar.setup(), soFar.waitBefore());
  }

  /**
   * The rest of median length, among finished orders that were silent at least as long after this
   * step.
   */
  private List<RouteStep> restOf(Job job, RouteStep last, boolean running, double silent) {
    Predicate<Rest> goesOn = rest -> running || !rest.steps().isEmpty();
    Predicate<Rest> asSilent =
        rest ->
            running
                || rest.job.visits.get(rest.from).start - rest.job.visits.get(rest.from).ready
                    >= silent;
    for (Predicate<Rest> fits : List.of(goesOn.and(asSilent), goesOn)) {
      for (List<String> key : keys(job, last).subList(0, fits == goesOn ? 3 : 2)) {
        List<Rest> alike =
            rests.getOrDefault(key, new ArrayDeque<>()).stream()
                .filter(rest -> !rest.job.cutAtEnd && !rest.job.equals(job))
                .filter(fits)
                .sorted(Comparator.comparingDouble(Rest::time))
                .toList();
        if (!alike.isEmpty()) return forLot(alike.get(alike.size() / 2), job.quantity);
      }
    }
    return new ArrayList<>();
  }

  private List<RouteStep> forLot(Rest rest, double quantity) {
    return rest.steps().stream()
        .map(
            step ->
                new RouteStep(
                    step.name(),
                    step.machine(),
                    step.setup(),
                    precedents.runFor(quantity, step, rest.job.quantity),
                    step.waitBefore()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
