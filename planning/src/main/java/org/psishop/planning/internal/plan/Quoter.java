package org.psishop.planning.internal.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.internal.Workers;
import org.psishop.scenario.InputException;
import org.psishop.shop.Demand;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Interval;

/**
 * Finds the earliest date for a new order. Its due date decides when it goes in and whom it passes,
 * so the promise is the first date by which it is finished often enough when that date is its due
 * date.
 */
public final class Quoter {
  private static final double LEAST_CONFIDENCE = 0.5;
  private static final double MOST_CONFIDENCE = 0.99;
  private static final int MOST_STEPS = 24;
  private static final int HALVINGS = 5;

  /** A step goes at least this share further from now, so that a long backlog takes few of them. */
  private static final double LEAST_STEP = 0.15;

  /** A lead sets the release in this many steps in a row before a later date counts as no help. */
  private static final int PATIENCE = 3;

  /** Holds what came of one due date. */
  private record Trial(double due, Quantiles finish, boolean waitsForItsLead) {}

  private final Morning morning;
  private final Order order;
  private final double confidence;
  private final Sampling sampling;
  private final double now;
  private final int index;
  private final Forecaster forecaster;
  private final double grain;
  private final int runs;
  private final List<Trial> trials = new ArrayList<>();

  private Quoter(Morning morning, Order order, double confidence, Sampling sampling) {
    this.morning = morning;
    this.order = order;
    this.confidence = confidence;
    this.sampling = sampling;
    now = morning.open().now();
    index = morning.open().orders().size();
    forecaster = new Forecaster(dueAt(now), sampling);
    PlanCase first = PlanCase.asItIs(dueAt(now));
    grain =
        morning.open().dated()
            ? 60.0 / morning.shop().calendar().secondsPerUnit()
            : forecaster.simulation(first, forecaster.week).tick();
    runs =
        forecaster.isRandom()
            ? Math.max(
                forecaster.runs(first, 4 * forecaster.week), (int) Math.ceil(4 / (1 - confidence)))
            : 1;
  }

  /** With no quantity, it is the product's usual one. */
  public static QuoteResult quote(
      Morning morning,
      String product,
      @Nullable Double quantity,
      double confidence,
      Sampling sampling) {
    if (!(confidence >= LEAST_CONFIDENCE && confidence <= MOST_CONFIDENCE))
      throw new InputException("option 'confidence'", "must be from 50% to 99%, such as 90%");
    return new Quoter(morning, newOrder(morning, product, quantity), confidence, sampling).quote();
  }

  private static Order newOrder(Morning morning, String written, @Nullable Double quantity) {
    Map<String, Integer> products = morning.shop().productIndex();
    String product =
        new KnownNames(products.keySet())
            .find(written)
            .orElseThrow(
                () ->
                    new InputException(
                        "option 'product'",
                        "unknown product "
                            + Names.quoted(written)
                            + Names.hint(written, products.keySet())));
    if (morning.shop().products().get(requireNonNull(products.get(product))).route().isEmpty())
      throw new InputException(
          "option 'product'",
          Names.quoted(product)
              + " has routes only for single orders; give it a usual one in the routings table");
    if (quantity != null && !(quantity > 0 && quantity <= 1e9))
      throw new InputException("option 'quantity'", "must be more than 0, and at most a billion");
    Demand demand = morning.demand();
    double usual =
        Stream.ofNullable(demand)
            .flatMap(own -> own.byProduct().stream())
            .filter(own -> own.product().equals(product))
            .mapToDouble(
                own ->
                    demand instanceof OrderHistory && own.quantity() > 1
                        ? Math.rint(own.quantity())
                        : own.quantity())
            .findFirst()
            .orElse(1);
    return new Order(
        "",
        product,
        morning.open().now(),
        morning.open().now(),
        requireNonNullElse(quantity, usual));
  }

  private QuoteResult quote() {
    Optional<Trial> kept = firstKept();
    if (kept.isPresent()) {
      double due = earliestKept(kept.get());
      return resultFor(due, due);
    }
    // The settings never make it safe, so it gets a due date that it meets half of the time, and a
    // later promise.
    Trial fair =
        trials.stream()
            .filter(trial -> trial.finish.at(0.5) <= trial.due)
            .findFirst()
            .orElseGet(
                () ->
                    Collections.min(
                        trials,
                        Comparator.comparingDouble(trial -> trial.finish.at(0.5) - trial.due)));
    return resultFor(fair.due, roundedUp(fair.finish.at(confidence)));
  }

  /**
   * No date before a trial's own quantile can be kept, because a later due date does not bring the
   * finish forward.
   */
  private Optional<Trial> firstKept() {
    double due = now;
    for (int step = 0, heldByLead = 0;
        step < MOST_STEPS && heldByLead < PATIENCE && !forecaster.isOutOfReach(due);
        step++) {
      Trial trial = tryDue(due);
      if (isKept(trial)) return Optional.of(trial);
      heldByLead = trial.waitsForItsLead ? heldByLead + 1 : 0;
      double finish = trial.finish.at(confidence);
      due =
          roundedUp(
              Double.isFinite(finish)
                  ? Math.max(finish, due + LEAST_STEP * (due - now))
                  : now + spanFor(due));
    }
    return Optional.empty();
  }

  private double earliestKept(Trial first) {
    Trial missed = trials.get(Math.max(0, trials.size() - 2));
    double tooEarly =
        Math.max(
            missed.due,
            Double.isFinite(missed.finish.at(confidence))
                ? missed.finish.at(confidence) - grain
                : now);
    double kept = first.due;
    for (int halving = 0; halving < (runs == 1 ? MOST_STEPS : HALVINGS); halving++) {
      double middle = roundedUp((tooEarly + kept) / 2);
      if (middle >= kept) break;
      if (isKept(tryDue(middle))) kept = middle;
      else tooEarly = middle;
    }
    return kept;
  }

  private boolean isKept(Trial trial) {
    return trial.finish.at(confidence) <= trial.due + grain / 1_000;
  }

  private Trial tryDue(double due) {
    FloorSimulation simulation = forecaster.simulation(PlanCase.asItIs(dueAt(due)), spanFor(due));
    double[] finishes = new double[runs];
    try (Workers workers = new Workers(sampling.threads())) {
      workers.forEach(
          runs,
          run -> finishes[run] = simulation.run(sampling.seedFor("quote", run)).finish(index));
    }
    Quantiles finish = Quantiles.of(finishes);
    double lead =
        morning
            .policy()
            .products()
            .get(requireNonNull(morning.shop().productIndex().get(order.product())))
            .releaseLead();
    // While the backlog of accepted orders lasts, a later date may still help.
    double lastDue =
        morning.open().orders().stream()
            .mapToDouble(own -> own.order().due())
            .reduce(now, Math::max);
    boolean isPaced = due - lead > now || morning.policy().urgency() != null;
    trials.add(
        new Trial(
            due,
            finish,
            isPaced
                && due > Math.min(lastDue, now + 13 * forecaster.week)
                && finish.at(0.1) < due + (due - now) / 2));
    return trials.get(trials.size() - 1);
  }

  private QuoteResult resultFor(double due, double promise) {
    Morning accepted = dueAt(due);
    PlanCase with = PlanCase.asItIs(accepted);
    Forecaster fresh = new Forecaster(accepted, sampling);
    List<Outlook> outlooks = fresh.forecast(List.of(with.holdingForGood(index), with));
    Outlook outlook = outlooks.get(1);
    Difference difference = Difference.of(outlooks.get(0), outlook, index, fresh.week);
    PlanClock clock = with.clock();
    double[] kept =
        DoubleStream.of(outlook.finishes(index))
            .map(finish -> finish <= promise + grain / 1_000 ? 1 : 0)
            .toArray();
    return new QuoteResult(
        PlanBasis.of(morning, sampling.seed(), outlook),
        order.product(),
        order.quantity(),
        confidence,
        clock.ending(promise),
        requireNonNull(clock.ending(due)),
        Double.isFinite(promise) ? Interval.of(kept) : null,
        clock.starting(outlook.medianRelease(index)),
        Quantiles.of(outlook.finishes(index)).asFinish(clock),
        outlook
            .longestWait(index)
            .map(wait -> morning.shop().machines().get(wait.centre()).name())
            .orElse(null),
        difference.slips().stream().filter(Difference.Moved::putAtRisk).toList(),
        difference.slips().stream().filter(own -> !own.putAtRisk()).toList(),
        difference.moreLate(),
        morning.open().unusable(),
        Stream.of(
                morning.warnings(),
                CaveatWarnings.of(
                    morning.open().caveats(),
                    morning.shop(),
                    morning.open().orders().stream().map(OpenOrder::order).toList()),
                PlanWarnings.of(outlooks.get(0)))
            .flatMap(List::stream)
            .toList());
  }

  private double spanFor(double due) {
    return 2 * (due - now) + 2 * forecaster.week;
  }

  private double roundedUp(double time) {
    return Math.ceil(time / grain - 1e-6) / Math.rint(1 / grain);
  }

  /** The new order comes last, so that the accepted ones keep their luck. */
  private Morning dueAt(double due) {
    return morning.withOrders(
        Stream.concat(
                morning.open().orders().stream(),
                Stream.of(
                    OpenOrder.waiting(
                        new Order(order.id(), order.product(), now, due, order.quantity()))))
            .toList());
  }
}
