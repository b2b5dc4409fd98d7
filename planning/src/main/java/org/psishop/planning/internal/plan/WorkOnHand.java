package org.psishop.planning.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;

/** Sums up the planned work that the open orders still need, without simulating. */
public final class WorkOnHand {
  private WorkOnHand() {}

  /** How long the busiest work centre needs for it, or the longest order if that takes longer. */
  public static double timeToClear(OpenOrders open) {
    Shop shop = open.shop();
    Function<Order, List<Operation>> routes = shop.routes();
    Map<String, Double> byCentre = new HashMap<>();
    double longest = 0;
    for (OpenOrder own : open.orders()) {
      double alone = 0;
      for (Operation step : routes.apply(own.order()).stream().skip(own.stepsDone()).toList()) {
        double time = step.duration(own.order().quantity());
        byCentre.merge(step.machine(), time, Double::sum);
        alone += time + step.waitAfter();
      }
      longest = Math.max(longest, alone);
    }
    // A batch machine's time depends on how full its loads are.
    return shop.machines().stream()
        .filter(centre -> centre.batch() == null && shop.availability(centre) > 0)
        .mapToDouble(
            centre ->
                byCentre.getOrDefault(centre.name(), 0.0)
                    / (centre.count() * shop.availability(centre)))
        .reduce(longest, Math::max);
  }
}
