package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import org.psishop.scenario.Scenario;
import org.psishop.shop.DemandRates;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WorkCentre;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.checks.Warnings;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.Warning;
import org.psishop.tuning.internal.space.Loads;

/**
 * Summarises a scenario as it was read, so that the user can check it. Durations are those of a
 * product's mean lot.
 */
public record Overview(
    @JsonUnwrapped @JsonIgnoreProperties("seed") Setup setup,
    String demand,
    boolean hasToday,
    String dispatch,
    List<OfProduct> products,
    List<OfMachine> machines,
    List<Warning> warnings) {
  public record OfProduct(
      String product,
      String route,
      double work,
      double demand,
      double dueMin,
      double dueMax,
      double holdingCost,
      double backlogCost) {}

  /**
   * Describes a work centre. Its load is the work asked for, as a share of the time in which it can
   * work.
   */
  public record OfMachine(String machine, int count, double availability, double load) {}

  public static Overview of(Scenario scenario) {
    return of(scenario, List.of());
  }

  public static Overview of(Scenario scenario, List<Warning> ofInput) {
    Evaluator evaluator = Evaluator.of(scenario, RunWindow.of(scenario), Sampling.of(1));
    Loads loads = new Loads(scenario);
    Shop shop = scenario.shop();
    List<OfProduct> products = new ArrayList<>();
    for (Product product : shop.products()) {
      ProductDemand own = loads.demand(products.size());
      String route =
          product.route().stream()
              .map(
                  operation ->
                      operation.machine() + ":" + Formats.brief(operation.duration(own.quantity())))
              .collect(joining(" > "));
      products.add(
          new OfProduct(
              product.name(),
              route,
              product.work(own.quantity()),
              own.rate(),
              own.dueMin(),
              own.dueMax(),
              product.holdingCost(),
              product.backlogCost()));
    }
    List<OfMachine> machines = new ArrayList<>();
    for (WorkCentre centre : shop.machines())
      machines.add(
          new OfMachine(
              centre.name(),
              centre.count(),
              shop.availability(centre),
              loads.load(machines.size())));
    return new Overview(
        evaluator.setup(),
        demandOf(scenario, loads),
        scenario.today() != null,
        scenario.dispatch().name(),
        products,
        machines,
        Warning.join(ofInput, Warnings.of(evaluator)));
  }

  private static String demandOf(Scenario scenario, Loads loads) {
    String rate =
        Formats.brief(loads.orderRate())
            + " orders per "
            + scenario.shop().calendar().unit().label();
    if (!(scenario.demand() instanceof OrderHistory history))
      return rate
          + ", "
          + (scenario.demand() instanceof DemandRates rates && rates.poisson()
              ? "Poisson"
              : "Bernoulli")
          + " arrivals";
    ShopCalendar calendar = scenario.shop().calendar();
    String span =
        scenario.dated()
            ? " weeks, "
                + calendar.dateStarting(history.span().from()).toLocalDate()
                + " to "
                + calendar.dateEnding(history.span().to()).toLocalDate()
            : " blocks";
    return rate
        + ", from a history of "
        + Formats.count(history.orders().size())
        + " orders in "
        + history.blocks().size()
        + span;
  }
}
