package org.psishop.tuning.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Changes a scenario's demand or machine counts, for a what-if.
 *
 * @param demand a factor on the number of orders
 * @param machines a new count, by work centre
 */
public record ShopChange(double demand, Map<String, Integer> machines) {
  public static final ShopChange NONE = new ShopChange(1, Map.of());

  public ShopChange {
    if (!(demand >= 0.01 && demand <= 100))
      throw new InputException(
          "option 'demand'", "must be from 0.01 to 100, such as 1.1 for a tenth more orders");
    machines = Collections.unmodifiableMap(new TreeMap<>(machines));
  }

  public Scenario applyTo(Scenario scenario) {
    if (demand != 1 && scenario.demand() instanceof FixedOrders)
      throw new InputException(
          "option 'demand'", "cannot change a fixed order book; leave out option 'orders'");
    Shop shop = scenario.shop();
    List<WorkCentre> centres = new ArrayList<>(shop.machines());
    machines.forEach(
        (name, count) -> {
          Integer index = shop.machineIndex().get(name);
          if (index == null)
            throw new InputException(
                "option 'machines'",
                "unknown machine "
                    + Names.quoted(name)
                    + Names.hint(name, shop.machineIndex().keySet()));
          if (count < 1 || count > ShopLimits.MACHINES)
            throw new InputException(
                "option 'machines'",
                "the count of "
                    + Names.quoted(name)
                    + " must be from 1 to "
                    + Formats.count(ShopLimits.MACHINES));
          centres.set(index, centres.get(index).withCount(count));
        });
    return scenario
        .withShop(shop.withMachines(centres))
        .withDemand(scenario.demand().scaledBy(demand));
  }

  String label() {
    return Stream.concat(
            demand == 1 ? Stream.empty() : Stream.of("demand x " + Formats.plain(demand)),
            machines.entrySet().stream().map(entry -> entry.getKey() + " = " + entry.getValue()))
        .collect(joining(", "));
  }
}
