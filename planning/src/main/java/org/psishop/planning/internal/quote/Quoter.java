package org.psishop.planning.internal.quote;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.changes.Change;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.planning.internal.plan.Difference;
import org.psishop.planning.internal.plan.Forecaster;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.planning.internal.plan.Outlook;
import org.psishop.planning.internal.plan.PlanBasis;
import org.psishop.planning.internal.plan.PlanWarnings;
import org.psishop.planning.internal.plan.Quantiles;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Interval;

/**
 * Quotes a new order: finds its promise, and then measures on fresh runs how safe that is and whom
 * it delays.
 */
public final class Quoter {
  private static final double LEAST_CONFIDENCE = 0.5;
  private static final double MOST_CONFIDENCE = 0.99;

  /** A finish is compared with a promise to within this, as both are rounded. */
  private static final double ROUNDING = 1e-7;

  private Quoter() {}

  /**
   * Describes the order that a customer asks for.
   *
   * @param quantity null for the product's usual lot
   * @param by the date that they want it by, on the shop's clock; or null to find the earliest
   */
  public record Request(
      String product, @Nullable Double quantity, double confidence, @Nullable Double by) {}

  /** The changes hold with the new order and without it. */
  public static QuoteResult quote(
      Morning morning, Request request, List<Change> changes, Sampling sampling) {
    double confidence = request.confidence;
    Double quantity = request.quantity;
    if (request.by != null && !(request.by > morning.open().now()))
      throw new InputException("option 'by'", "leaves no working time from now on");
    if (!(confidence >= LEAST_CONFIDENCE && confidence <= MOST_CONFIDENCE))
      throw new InputException("option 'confidence'", "must be from 50% to 99%, such as 90%");
    if (quantity != null && !(quantity > 0 && quantity <= 1e9))
      throw new InputException("option 'quantity'", "must be more than 0, and at most a billion");
    String known = knownProduct(morning.shop(), request.product);
    double usualLot = usualLot(morning, known);
    QuoteTrials usual = new QuoteTrials(morning, known, usualLot, changes, sampling);
    QuoteTrials asked =
        quantity == null || quantity == usualLot
            ? usual
            : new QuoteTrials(morning, known, quantity, changes, sampling);
    if (request.by != null && request.by > morning.open().now() + asked.forecaster.longestSpan)
      throw new InputException("option 'by'", "is further off than can be simulated");
    PromiseSearch.Dates dates =
        request.by != null
            ? new PromiseSearch.Dates(request.by, request.by)
            : new PromiseSearch(morning, known, asked, usual, confidence, sampling).find();
    return measure(
        morning,
        asked.dueAt(dates.due()).with(changes),
        asked.forecaster,
        dates.promise(),
        request,
        sampling);
  }

  private static String knownProduct(Shop shop, String written) {
    Map<String, Integer> products = shop.productIndex();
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
    if (shop.products().get(requireNonNull(products.get(product))).route().isEmpty())
      throw new InputException(
          "option 'product'",
          Names.quoted(product)
              + " has routes only for single orders; give it a usual one in the routings table");
    return product;
  }

  /** The mean lot of the orders to come, or else of the open ones. */
  private static double usualLot(Morning morning, String product) {
    Demand demand = morning.demand();
    OptionalDouble toCome =
        Stream.ofNullable(demand)
            .flatMap(own -> own.byProduct().stream())
            .filter(own -> own.product().equals(product) && own.rate() > 0)
            .mapToDouble(ProductDemand::quantity)
            .findFirst();
    if (toCome.isPresent() && demand instanceof DemandRates) return toCome.getAsDouble();
    double mean =
        toCome.orElseGet(
            () ->
                morning.open().orders().stream()
                    .map(OpenOrder::order)
                    .filter(order -> order.product().equals(product))
                    .mapToDouble(Order::quantity)
                    .average()
                    .orElse(1));
    return mean > 1 ? Math.rint(mean) : mean;
  }

  private static QuoteResult measure(
      Morning morning,
      PlanCase with,
      Forecaster forecaster,
      double promise,
      Request request,
      Sampling sampling) {
    OpenOrders open = morning.open();
    int index = open.orders().size();
    Order order = with.open().orders().get(index).order();
    PlanCase without = with.holdingForGood(index);
    boolean isPromised = Double.isFinite(promise);

    // An order that gets no promise is not taken, and so delays no other.
    List<Outlook> outlooks =
        isPromised
            ? forecaster.forecast(List.of(without, with), promise - open.now())
            : forecaster.forecast(List.of(without), 0);
    Outlook outlook = outlooks.get(outlooks.size() - 1);
    Difference difference = Difference.of(outlooks.get(0), outlook, index, forecaster.week);
    TimeCells clock = with.clock();
    double[] kept =
        DoubleStream.of(outlook.finishes(index))
            .map(finish -> with.finishOnUsualClock(finish) <= promise + ROUNDING ? 1 : 0)
            .toArray();
    TimeCells usual = new TimeCells(open.shop().calendar(), open.dated());
    boolean isSafe = request.by == null || Interval.of(kept).mean() >= request.confidence;
    return new QuoteResult(
        PlanBasis.of(morning, sampling.seed(), outlook),
        order.product(),
        order.quantity(),
        request.confidence,
        isSafe ? usual.ending(promise) : null,
        requireNonNull(
            order.due() > open.now() ? usual.ending(order.due()) : usual.starting(order.due())),
        request.by == null ? null : usual.ending(request.by),
        with.labels(),
        isPromised ? Interval.of(kept) : null,
        clock.starting(outlook.medianRelease(index)),
        Quantiles.of(outlook.finishes(index)).asFinish(clock),
        outlook
            .longestWait(index)
            .map(wait -> morning.shop().machines().get(wait.centre()).name())
            .orElse(null),
        difference.slips().stream().filter(Difference.Moved::putAtRisk).toList(),
        difference.slips().stream().filter(own -> !own.putAtRisk()).toList(),
        difference.moreLate(),
        open.unusable(),
        Stream.of(
                morning.warnings(),
                CaveatWarnings.of(
                    open.caveats(),
                    morning.shop(),
                    open.orders().stream().map(OpenOrder::order).toList()),
                PlanWarnings.ofTheQuotedRoute(open, order.product()),
                PlanWarnings.ofTheOrders(open, outlook.draws),
                PlanWarnings.of(outlooks.get(0)))
            .flatMap(List::stream)
            .toList());
  }
}
