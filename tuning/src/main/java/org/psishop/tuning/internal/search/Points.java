package org.psishop.tuning.internal.search;

import java.util.List;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.Urgency;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.SearchSpace;

/** Makes points of a search space from policies, and from other points. */
final class Points {
  private Points() {}

  /** On the logarithmic scale, where a lead that has strayed far does not outweigh the others. */
  static double[] average(SearchSpace space, List<double[]> points) {
    double[] average = new double[space.variables().size()];
    for (int i = 0; i < average.length; i++) {
      DecisionVariable variable = space.variables().get(i);
      double sum = 0;
      for (double[] point : points) sum += variable.onLogScale(variable.valueAt(point[i]));
      average[i] = variable.stepsTo(variable.fromLogScale(sum / points.size()));
    }
    return average;
  }

  /** As near to a policy as the ranges allow. A setting that it lacks gets its first guess. */
  static double[] of(SearchSpace space, Policy policy) {
    return space.variables().stream()
        .mapToDouble(variable -> variable.stepsTo(valueIn(policy, variable)))
        .toArray();
  }

  private static double valueIn(Policy policy, DecisionVariable variable) {
    ProductSettings own = policy.products().get(variable.belongsToProduct() ? variable.owner() : 0);
    Urgency urgency = policy.urgency();
    LumsCor lumsCor = policy.lumsCor();
    return switch (variable.setting()) {
      case WIP_CAP -> own.wipCap();
      case RELEASE_LEAD -> own.releaseLead();
      case RELEASE_OFFSET -> own.releaseOffset();
      case DISPATCH_OFFSET -> own.dispatchOffset();
      case SHOP_CAP -> policy.shopCap();
      case WORKLOAD_LIMIT ->
          policy.workloadLimits().isEmpty()
              ? variable.max()
              : policy.workloadLimits().get(variable.owner());
      case URGENCY -> urgency == null ? variable.start() : urgency.weight(variable.weight());
      case NORM -> lumsCor == null ? variable.start() : lumsCor.norm();
      case PERIOD -> lumsCor == null ? variable.start() : lumsCor.period();
      case STEP_ALLOWANCE -> lumsCor == null ? variable.start() : lumsCor.stepAllowance();
    };
  }
}
