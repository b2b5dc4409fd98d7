package org.psishop.scenarios.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.FloorTables;
import org.psishop.shop.DemandRates;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.Person;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WorkCentre;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.checks.Warnings;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Setup;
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
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<OfCrew> crews,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<OfPerson> people,
    List<Warning> warnings) {
  public record OfProduct(
      String product,
      String route,
      double work,
      double demand,
      double dueMin,
      double dueMax,
      double holdingCost,
      double backlogCost,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) long ownRoutes) {}

  /**
   * Describes a work centre. Its load is the work asked for, as a share of the time in which it can
   * work. That counts batches as full, and changeovers as simulated under today's settings.
   *
   * @param changeoverLoad the part of the load that is changeovers
   */
  public record OfMachine(
      String machine,
      int count,
      double availability,
      double load,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) double changeoverLoad,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double batch,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String crew) {
    static OfMachine of(Shop shop, int c, Loads loads) {
      WorkCentre centre = shop.machines().get(c);
      return new OfMachine(
          centre.name(),
          centre.count(),
          shop.availability(centre),
          loads.load(c),
          loads.changeoverLoad(c),
          centre.batch() == null ? null : centre.batch().size(),
          centre.staffing() == null ? null : centre.staffing().crew());
    }
  }

  public record OfCrew(String crew, int count, double load) {}

  public record OfPerson(String person, List<String> machines, double load) {}

  public static Overview of(Scenario scenario, List<Warning> ofInput) {
    Evaluator evaluator = Evaluator.of(scenario, RunWindow.of(scenario), Sampling.of(1));
    Loads loads = evaluator.loads();
    Shop shop = scenario.shop();
    Map<String, WorkCentre> centres =
        shop.machines().stream().collect(toMap(WorkCentre::name, centre -> centre));
    Map<String, Long> ownRoutes =
        shop.ownRoutes().all().stream().collect(groupingBy(OwnRoute::product, counting()));
    List<Person> people = shop.plant().people();
    List<OfProduct> products = new ArrayList<>();
    for (Product product : shop.products()) {
      ProductDemand own = loads.demand(products.size());
      String route =
          FloorTables.inOneLine(
              product.route(),
              step ->
                  step.isOutside()
                      ? Formats.brief(step.waitAfter())
                      : Formats.brief(
                              requireNonNull(centres.get(step.machine()))
                                  .duration(step, own.quantity()))
                          + (step.waitAfter() > 0
                              ? ", wait " + Formats.brief(step.waitAfter())
                              : ""));
      products.add(
          new OfProduct(
              product.name(),
              route,
              loads.work(products.size()),
              own.rate(),
              own.dueMin(),
              own.dueMax(),
              product.holdingCost(),
              product.backlogCost(),
              ownRoutes.getOrDefault(product.name(), 0L)));
    }

    return new Overview(
        evaluator.setup(),
        demandOf(scenario, loads),
        scenario.today() != null,
        scenario.dispatch().name(),
        products,
        IntStream.range(0, shop.machines().size())
            .mapToObj(c -> OfMachine.of(shop, c, loads))
            .toList(),
        IntStream.range(0, shop.crews().size())
            .mapToObj(
                k ->
                    new OfCrew(
                        shop.crews().get(k).name(), shop.crews().get(k).count(), loads.crewLoad(k)))
            .toList(),
        IntStream.range(0, people.size())
            .mapToObj(
                k ->
                    new OfPerson(
                        people.get(k).name(), people.get(k).machines(), loads.personLoad(k)))
            .toList(),
        Stream.of(ofInput, CaveatWarnings.of(scenario), Warnings.of(evaluator))
            .flatMap(List::stream)
            .toList());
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
