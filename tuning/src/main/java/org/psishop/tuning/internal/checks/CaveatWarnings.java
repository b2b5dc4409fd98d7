package org.psishop.tuning.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.Unit;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Warning;

/** Warns a planner that a result rests on assumed values, or on a model that misses its log. */
public final class CaveatWarnings {
  private CaveatWarnings() {}

  public static List<Warning> of(Scenario scenario) {
    List<Warning> warnings = of(scenario.caveats(), scenario.shop(), ordersOf(scenario.demand()));
    if (scenario.shop().plant().calendar().isEmpty()) return warnings;
    return Warning.join(
        warnings,
        List.of(
            new Warning(
                "usual_week",
                List.of(),
                "These figures are for the usual week. The calendar's dated entries only count in"
                    + " plans, quotes and release lists.")));
  }

  /** Only the marks of these products and orders count, as no others enter the result. */
  public static List<Warning> of(Caveats caveats, Shop shop, List<Order> orders) {
    return Stream.of(
            fit(caveats.fit()),
            GuessedShop.warning(caveats, shop, orders),
            assumed(caveats, shop, orders))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<Order> ordersOf(Demand demand) {
    if (demand instanceof OrderHistory history) return history.orders();
    return demand instanceof FixedOrders book ? book.orders() : List.of();
  }

  private static Optional<Warning> fit(Caveats.@Nullable Fit fit) {
    if (fit == null) return Optional.empty();
    return switch (fit) {
      case GOOD -> Optional.empty();
      case FAIR ->
          Optional.of(
              new Warning(
                  "fair_fit",
                  List.of(),
                  "The model fits the shop's log only fairly, so take these figures as rough."));
      case POOR ->
          Optional.of(
              new Warning(
                  Warning.POOR_FIT,
                  List.of(),
                  "The model fits the shop's log poorly, so these figures may not hold on your"
                      + " floor; the report of learn shows where the two differ."));
    };
  }

  private static Optional<Warning> assumed(Caveats caveats, Shop shop, List<Order> orders) {
    List<String> products = shop.products().stream().map(Product::name).toList();
    List<String> ids = orders.stream().map(Order::id).toList();
    long holding = count(products, caveats.products(), Caveats.Assumed.HOLDING_COST);
    long backlog = count(products, caveats.products(), Caveats.Assumed.BACKLOG_COST);
    long due = count(ids, caveats.orders(), Caveats.Assumed.DUE);
    long arrival = count(ids, caveats.orders(), Caveats.Assumed.ARRIVAL);
    long route = count(ids, caveats.orders(), Caveats.Assumed.ROUTE);

    List<String> clauses = new ArrayList<>();
    if (holding + backlog > 0) clauses.add(costs(holding, backlog, products.size()));
    if (due > 0)
      clauses.add(ofOrders("due date", due, "on-time shares and savings rest on a guess"));
    if (arrival > 0) clauses.add(ofOrders("arrival", arrival, "lead times rest on a guess"));
    if (route > 0)
      clauses.add(ofOrders("route", route, "the log may miss steps, so loads may be too low"));
    if (clauses.isEmpty()) return Optional.empty();

    List<String> tables = new ArrayList<>();
    if (holding + backlog > 0) tables.add("products");
    if (due + arrival > 0) tables.add("orders");
    if (route > 0) tables.add("routings");
    return Optional.of(
        new Warning(
            "assumed",
            products.stream()
                .filter(name -> !caveats.products().getOrDefault(name, Set.of()).isEmpty())
                .toList(),
            "Assumed: "
                + String.join("; ", clauses)
                + ". Put the real values in the "
                + named(tables)
                + ", and clear their marks in the column 'assumed'."
                + (holding + backlog == 0 || shop.calendar().unit() == Unit.PERIOD
                    ? ""
                    : " For costs it is enough to give the settings unit_value, what a piece is"
                        + " worth, and late_factor, how many times worse late is than early.")));
  }

  private static long count(
      List<String> names, Map<String, Set<Caveats.Assumed>> marks, Caveats.Assumed value) {
    return names.stream()
        .filter(name -> marks.getOrDefault(name, Set.of()).contains(value))
        .count();
  }

  private static String costs(long holding, long backlog, int products) {
    List<String> parts = new ArrayList<>();
    if (holding > 0) parts.add("the holding cost of " + Formats.counted(holding, "product"));
    if (backlog > 0) parts.add("the backlog cost of " + Formats.counted(backlog, "product"));
    // Beside one real cost, the size of an assumed one matters too.
    return holding == products && backlog == products
        ? "the costs of "
            + Formats.counted(products, "product")
            + " (amounts are not money, and only the ratio of backlog to holding cost matters)"
        : String.join(" and ", parts) + " (amounts are only partly money)";
  }

  private static String ofOrders(String value, long orders, String consequence) {
    return "the " + value + " of " + Formats.counted(orders, "order") + " (" + consequence + ")";
  }

  private static String named(List<String> tables) {
    int last = tables.size() - 1;
    return last == 0
        ? tables.get(0) + " table"
        : String.join(", ", tables.subList(0, last)) + " and " + tables.get(last) + " tables";
  }
}
