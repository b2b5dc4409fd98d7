package org.psishop.planning.internal.learn;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.examples.StandardShop;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.shop.Batch;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.TimeDistribution;

/**
 * Builds the shops that learning is held against. Each differs from the others in what its log
 * hides.
 */
final class TrueShops {
  private TrueShops() {}

  /**
   * Has dates, shifts, closed days, breakdowns, setups, release leads and several machines in a
   * centre.
   */
  static TrueShop plant() {
    return TrueShop.listed(example("plant"));
  }

  /** Counts in whole numbers, so that many things happen at the same moment. */
  static TrueShop paper(long seed) {
    Scenario scenario = example("example-2");
    return TrueShop.drawn(scenario.withDemand(scenario.demand().scaledBy(0.85)), 5000, seed);
  }

  static TrueShop lawKelton(long seed) {
    return TrueShop.drawn(StandardShop.LAW_KELTON.generate(null, seed), 250, seed);
  }

  static TrueShop ownRoutes(long seed) {
    return TrueShop.listed(StandardShop.WORKLOAD_CONTROL.generate(800, seed));
  }

  /** Shafts are away for 12 and gears cool for 4, each before the busy mill. */
  static TrueShop withWaits(long seed) {
    return of(
        seed,
        null,
        List.of(
            Operation.of("Saw", 1),
            Operation.outside(12),
            new Operation("Mill", 1.5, 0.5),
            Operation.of("Drill", 1)),
        List.of(
            Operation.of("Lathe", 2).withWaitAfter(4),
            Operation.of("Mill", 2.4),
            Operation.of("Drill", 1.5)));
  }

  /** Shafts may go to the slower of two mills. */
  static TrueShop withAlternatives(long seed) {
    return of(
        seed,
        null,
        List.of(
            Operation.of("Saw", 1),
            Operation.of("Mill", 4).withAlternatives(List.of(Operation.of("Old mill", 5))),
            Operation.of("Drill", 1)),
        List.of(Operation.of("Lathe", 2), Operation.of("Mill", 3), Operation.of("Drill", 1.5)));
  }

  /** Shafts are released 20 before they are due, and gears 30. */
  static TrueShop withLeads(long seed) {
    return of(
        seed,
        Policy.of(
            List.of(ProductSettings.of(Policy.NO_CAP, 20), ProductSettings.of(Policy.NO_CAP, 30))),
        List.of(Operation.of("Saw", 1), Operation.of("Mill", 2), Operation.of("Drill", 1)),
        List.of(Operation.of("Mill", 2.4), Operation.of("Lathe", 2), Operation.of("Drill", 1.5)));
  }

  /** Its oven takes several orders at once, which no learned model does. */
  static TrueShop withOven(long seed) {
    return of(
            seed,
            null,
            List.of(
                Operation.of("Saw", 1),
                Operation.of("Oven", 10).withFamily("steel"),
                Operation.of("Drill", 1)),
            List.of(
                Operation.of("Lathe", 2),
                Operation.of("Oven", 10).withFamily("steel"),
                Operation.of("Drill", 1.5)))
        .withMachine("Oven", oven -> oven.withBatch(Batch.of(5)));
  }

  private static TrueShop of(
      long seed, @Nullable Policy today, List<Operation> shaft, List<Operation> gear) {
    Shop shop =
        Shop.of(List.of(new Product("Shaft", shaft, 1, 5), new Product("Gear", gear, 1, 5)));
    return TrueShop.drawn(
        new Scenario(
                "shop",
                shop.withMachines(
                    shop.machines().stream()
                        .map(centre -> centre.withTimeDistribution(TimeDistribution.LOGNORMAL, 0.3))
                        .toList()),
                new DemandRates(
                    List.of(
                        new ProductDemand("Shaft", 0.2, 40, 80, 1),
                        new ProductDemand("Gear", 0.2, 40, 80, 1)),
                    true),
                null,
                null,
                today,
                List.of(Goal.NONE, Goal.NONE),
                false,
                Map.of())
            .withDispatch(DispatchRule.named("fifo")),
        1200,
        seed);
  }

  private static Scenario example(String name) {
    return ScenarioReader.silent().read(ScenarioFiles.example(name));
  }
}
