package org.psishop.planning.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.planning.internal.routes.RouteDraws;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.WorkingTime;

/**
 * Warns of open orders that a plan could not take as they were given, or could not see to their
 * end.
 */
public final class PlanWarnings {
  private static final int WEEKS_TO_A_DISTANT_DUE_DATE = 26;

  private PlanWarnings() {}

  public static List<Warning> ofTheOrders(OpenOrders open, RouteDraws draws) {
    return Warning.join(ofTheMoment(open), ofGuessedRoutes(open, draws));
  }

  public static List<Warning> ofTheQuotedRoute(OpenOrders open, String product) {
    if (!open.caveats().products().getOrDefault(product, Set.of()).contains(Caveats.Assumed.ROUTE))
      return List.of();
    return List.of(
        new Warning(
            "guessed_route",
            List.of(product),
            "The route of "
                + Names.quoted(product)
                + " is the one that most of its orders took, with times scaled from theirs. Check"
                + " it in the routings table before you promise a lot of another size."));
  }

  /** With few finished orders to draw from, the runs cannot show how wrong a guess may be. */
  private static List<Warning> ofGuessedRoutes(OpenOrders open, RouteDraws draws) {
    Function<Order, List<Operation>> routes = open.shop().routes();
    Predicate<OpenOrder> isGuessed =
        own ->
            own.stepsDone() < routes.apply(own.order()).size()
                && open.caveats()
                    .orders()
                    .getOrDefault(own.order().id(), Set.of())
                    .contains(Caveats.Assumed.ROUTE);
    List<String> guessed =
        IntStream.range(0, open.orders().size())
            .filter(
                row ->
                    draws.draws(row)
                        ? !draws.hasEnoughHistory()
                        : isGuessed.test(open.orders().get(row)))
            .mapToObj(row -> open.orders().get(row).order().id())
            .toList();
    if (guessed.isEmpty()) return List.of();
    return List.of(
        new Warning(
            "narrow_range",
            guessed,
            "The remaining steps of "
                + Formats.counted(guessed.size(), "open order")
                + " are guessed, and too few finished orders have routes of their own to show how"
                + " wrong that may be. Real finishes"
                + " may lie far outside p10 to p90, so make no promise from them."));
  }

  /** A slip in the moment's year or month would otherwise give a plan that looks sound. */
  private static List<Warning> ofTheMoment(OpenOrders open) {
    String doubt = doubtAboutTheMoment(open);
    return doubt == null
        ? List.of()
        : List.of(
            new Warning(
                "check_now",
                List.of(),
                doubt
                    + " at "
                    + Formats.text(open.dated() ? open.date() : (Object) open.now())
                    + ". Check that this is the time of the open orders."));
  }

  static List<Warning> ofTheRuns(int runs, Forecaster forecaster, Sampling sampling) {
    if (runs >= Forecaster.ENOUGH_RUNS || sampling.replications() != null || !forecaster.isRandom())
      return List.of();
    return List.of(
        new Warning(
            "few_runs",
            List.of(),
            "With so much work on hand the plan rests on only "
                + runs
                + " runs, so each order's dates and chance are rough. More replications take"
                + " longer, and sharpen them."));
  }

  private static @Nullable String doubtAboutTheMoment(OpenOrders open) {
    List<Order> orders = open.orders().stream().map(OpenOrder::order).filter(open::hasDue).toList();
    if (orders.isEmpty()) return null;
    if (orders.stream().allMatch(order -> order.arrival() > open.now()))
      return "No order has arrived yet";
    if (orders.stream().allMatch(order -> order.due() < open.now()))
      return "Every order is overdue";
    if (!open.dated()) return null;
    double distant =
        open.now() + WEEKS_TO_A_DISTANT_DUE_DATE * WorkingTime.of(open.shop().calendar()).week();
    return orders.stream().allMatch(order -> order.due() > distant)
        ? "No order is due within half a year"
        : null;
  }

  public static List<Warning> of(Outlook outlook) {
    PlanCase own = outlook.planCase;
    List<String> displaced =
        ids(own, outlook.simulation.displaced().stream().mapToInt(Integer::intValue));
    List<String> unfinished =
        ids(
            own,
            IntStream.range(0, own.orders())
                .filter(
                    order ->
                        !own.isHeldForGood(order)
                            && Double.isInfinite(Quantiles.of(outlook.finishes(order)).at(0.9))));
    List<Warning> warnings = new ArrayList<>();
    if (!displaced.isEmpty())
      warnings.add(
          new Warning(
              "more_started_than_machines",
              displaced,
              "More orders are marked as started than their work centre has machines, so these"
                  + " queue again for their whole operation: "
                  + Names.list(displaced)
                  + "."));
    if (!unfinished.isEmpty())
      warnings.add(
          new Warning(
              "no_finish",
              unfinished,
              "These orders may not finish by "
                  + Formats.text(own.clock().ending(Math.ceil(outlook.horizon)))
                  + ", as far as the plan looks: "
                  + Names.list(unfinished)
                  + ". They are due very late, or other orders keep going first."));
    return warnings;
  }

  private static List<String> ids(PlanCase own, IntStream orders) {
    return orders.mapToObj(order -> own.floor().orders().get(order).order().id()).toList();
  }
}
