package org.psishop.tuning.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Crew;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Shop;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Changes a scenario's demand, machine counts or crews, for a what-if.
 *
 * @param demand a factor on the number of orders
 * @param machines a new count, by work centre
 * @param crews a new count, by crew
 */
public record ShopChange(
    double demand,
    Map<String, Integer> machines,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Integer> crews) {
  public static final ShopChange NONE = new ShopChange(1, Map.of());

  public ShopChange {
    if (!(demand >= 0.01 && demand <= 100))
      throw new InputException(
          "option 'demand'", "must be from 0.01 to 100, such as 1.1 for a tenth more orders");
    machines = Collections.unmodifiableMap(new TreeMap<>(machines));
    // JSON leaves an empty map out, so that stored studies keep their fingerprints.
    crews = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(crews, Map.of())));
  }

  public ShopChange(double demand, Map<String, Integer> machines) {
    this(demand, machines, Map.of());
  }

  public Scenario applyTo(Scenario scenario) {
    if (demand != 1 && scenario.demand() instanceof FixedOrders)
      throw new InputException(
          "option 'demand'", "cannot change a fixed order book; leave out option 'orders'");
    return scenario
        .withShop(applyTo(scenario.shop()))
        .withDemand(scenario.demand().scaledBy(demand));
  }

  public Shop applyTo(Shop shop) {
    // A planner may well think of a crew as one more resource, and give it among the machines.
    Map<String, Integer> people = new TreeMap<>(crews);
    Map<String, Integer> centres = new TreeMap<>();
    machines.forEach(
        (name, count) ->
            (shop.crewIndex().containsKey(name) && !shop.machineIndex().containsKey(name)
                    ? people
                    : centres)
                .put(name, count));
    check(centres, shop.machineIndex().keySet(), "option 'machines'", "machine");
    check(people, shop.crewIndex().keySet(), "option 'crews'", "crew");
    return shop.withMachines(
            shop.machines().stream()
                .map(own -> own.withCount(centres.getOrDefault(own.name(), own.count())))
                .toList())
        .withCrews(
            shop.crews().stream()
                .map(own -> new Crew(own.name(), people.getOrDefault(own.name(), own.count())))
                .toList());
  }

  public String label() {
    return Stream.concat(
            demand == 1 ? Stream.empty() : Stream.of("demand x " + Formats.plain(demand)),
            Stream.of(machines, crews)
                .flatMap(counts -> counts.entrySet().stream())
                .map(entry -> entry.getKey() + " = " + entry.getValue()))
        .collect(joining(", "));
  }

  private static void check(
      Map<String, Integer> counts, Set<String> known, String option, String kind) {
    counts.forEach(
        (name, count) -> {
          if (!known.contains(name))
            throw new InputException(
                option,
                "unknown "
                    + kind
                    + " "
                    + Names.quoted(name)
                    + (known.isEmpty() ? "; the shop has none" : Names.hint(name, known)));
          if (count < 1 || count > ShopLimits.MACHINES)
            throw new InputException(
                option,
                "the count of "
                    + Names.quoted(name)
                    + " must be from 1 to "
                    + Formats.count(ShopLimits.MACHINES));
        });
  }
}
