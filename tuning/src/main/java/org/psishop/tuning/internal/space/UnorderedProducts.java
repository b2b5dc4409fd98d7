package org.psishop.tuning.internal.space;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Goal;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Range;
import org.psishop.scenario.Scenario;

/**
 * Sets the products that give a search no signal, because they have no orders and no settings
 * today.
 */
final class UnorderedProducts {
  private final List<Goal> goals;
  private final NewProducts newProducts;
  private final Set<Integer> products;

  /** Only policies with settings per product have any. */
  UnorderedProducts(Scenario scenario, PolicyKind kind) {
    goals = scenario.goals();
    newProducts = new NewProducts(scenario.shop());
    Loads loads = new Loads(scenario);
    List<ProductSettings> today = scenario.baseline().products();
    products =
        IntStream.range(
                0, kind == PolicyKind.PAPER || kind == PolicyKind.WORKLOAD ? goals.size() : 0)
            .filter(
                p -> loads.demand(p).rate() == 0 && today.get(p).equals(ProductSettings.ON_ARRIVAL))
            .boxed()
            .collect(Collectors.toSet());
  }

  boolean owns(DecisionVariable variable) {
    return variable.belongsToProduct() && products.contains(variable.owner());
  }

  /** Their settings follow those of the others, within any range that the planner gave. */
  Policy applyTo(Policy policy) {
    if (products.isEmpty()) return policy;
    List<ProductSettings> settings = new ArrayList<>(newProducts.fill(policy, products).products());
    for (int p : products) {
      ProductSettings own = settings.get(p);
      settings.set(
          p,
          ProductSettings.of(
              (int) within(goals.get(p).wipCap(), own.wipCap()),
              within(goals.get(p).releaseLead(), own.releaseLead())));
    }
    return policy.withProducts(settings);
  }

  private static double within(Range range, double value) {
    return Math.max(
        requireNonNullElse(range.min(), 0.0),
        Math.min(requireNonNullElse(range.max(), value), value));
  }
}
