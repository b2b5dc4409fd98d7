package org.psishop.tuning.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Caveats.Assumed;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.result.WeeklyText;

/**
 * Says what was understood of an order list, what was guessed about the shop behind it, and which
 * guess to correct first.
 */
final class GuessedShop {
  private GuessedShop() {}

  static Optional<Warning> warning(Caveats caveats, Shop shop, List<Order> orders) {
    List<String> uncounted = marked(caveats, Assumed.COUNT);
    List<String> outside = marked(caveats, Assumed.OUTSIDE);
    List<String> spread = marked(caveats, Assumed.TIME_CV);
    List<String> guesses = new ArrayList<>();
    List<String> cures = new ArrayList<>();
    if (caveats.shop().contains(Assumed.HOURS)) {
      guesses.add("the shop works " + WeeklyText.of(shop.calendar().hours()));
      cures.add("the setting hours, which moves every date");
    }
    if (!uncounted.isEmpty()) {
      guesses.add(subject(uncounted) + " one machine" + (uncounted.size() > 1 ? " each" : ""));
      busiest(uncounted, shop, orders).ifPresent(cures::add);
    }
    if (!outside.isEmpty()) {
      guesses.add(
          "work at "
              + Names.list(outside.stream().map(Names::quoted).toList())
              + " is done outside and never queues");
      cures.add("yes or no under outside in the machines table");
    }
    if (caveats.shop().contains(Assumed.DEMAND)) {
      guesses.add("new orders come as the latest open ones did");
      cures.add("the demand, by exporting finished orders too");
    }
    if (!spread.isEmpty()) {
      guesses.add("times vary by about 30%");
      cures.add("time_cv in the machines table, which sets how far p10 and p90 lie apart");
    }
    if (cures.isEmpty()) return Optional.empty();
    return Optional.of(
        new Warning(
            "guessed_shop",
            uncounted,
            understood(caveats.source(), shop)
                + "Guessed: "
                + String.join("; ", guesses)
                + ". Correct first "
                + cures.get(0)
                + (cures.size() > 1 ? "; then " + cures.get(1) : "")
                + "."));
  }

  private static String understood(@Nullable String source, Shop shop) {
    if (source == null) return "";
    return "The shop is read from an order list"
        + (source.isEmpty() ? "" : " of " + source)
        + ", with "
        + Formats.counted(shop.products().size(), "product")
        + " and "
        + Formats.counted(shop.machines().size(), "work centre")
        + ". ";
  }

  private static String subject(List<String> centres) {
    return centres.size() == 1
        ? Names.quoted(centres.get(0)) + " has"
        : centres.size() + " work centres have";
  }

  /** A second machine does most where the work is. */
  private static Optional<String> busiest(List<String> among, Shop shop, List<Order> orders) {
    Map<String, Double> work = new HashMap<>();
    Function<Order, List<Operation>> routes = shop.routes();
    for (Order order : orders) {
      for (Operation step : routes.apply(order)) {
        if (!step.isOutside())
          work.merge(step.machine(), step.duration(order.quantity()), Double::sum);
      }
    }
    double all = work.values().stream().mapToDouble(Double::doubleValue).sum();
    return among.stream()
        .filter(work::containsKey)
        .max(Comparator.comparingDouble(centre -> work.getOrDefault(centre, 0.0)))
        .map(
            centre ->
                "the count of "
                    + Names.quoted(centre)
                    + " in the machines table, which has "
                    + Math.round(100 * work.getOrDefault(centre, 0.0) / all)
                    + "% of the work");
  }

  private static List<String> marked(Caveats caveats, Assumed value) {
    return caveats.machines().entrySet().stream()
        .filter(centre -> centre.getValue().contains(value))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
