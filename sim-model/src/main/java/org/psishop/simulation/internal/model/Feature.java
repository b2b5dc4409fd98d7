package org.psishop.simulation.internal.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.Product;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Roster;

/**
 * Names each way in which a shop or a policy goes beyond the paper's. Code that handles only some
 * of them lists those, and so turns down any that is added later.
 */
public enum Feature {
  SETUP_TIMES,
  VARYING_TIMES,
  PARALLEL_MACHINES,
  MACHINE_SHIFTS,
  BREAKDOWNS,
  RELEASE_TIMES,
  OWN_ROUTES,
  ALTERNATIVES,
  WAITS,
  REWORK,
  CHANGEOVERS,
  BATCHES,
  CREWS,
  PEOPLE,
  RELEASE_OFFSETS,
  DISPATCH_OFFSETS,
  OTHER_DISPATCH_RULE,
  WORKLOAD_LIMITS,
  SHOP_CAP,
  URGENCY,
  LUMS_COR;

  public boolean isUsedBy(Shop shop) {
    return switch (this) {
      case SETUP_TIMES -> shop.operations().anyMatch(operation -> operation.setup() > 0);
      case VARYING_TIMES -> shop.machines().stream().anyMatch(centre -> centre.timeCv() > 0);
      case PARALLEL_MACHINES -> shop.machines().stream().anyMatch(centre -> centre.count() > 1);
      case MACHINE_SHIFTS -> shop.machines().stream().anyMatch(centre -> centre.hours() != null);
      case BREAKDOWNS -> shop.machines().stream().anyMatch(WorkCentre::breaksDown);
      case RELEASE_TIMES -> !shop.releaseTimes().equals(ReleaseTimes.ANY_MOMENT);
      case OWN_ROUTES -> !shop.ownRoutes().isEmpty();
      case ALTERNATIVES ->
          Stream.concat(
                  shop.products().stream().map(Product::route),
                  shop.ownRoutes().all().stream().map(OwnRoute::route))
              .flatMap(List::stream)
              .anyMatch(step -> !step.alternatives().isEmpty());
      case WAITS -> shop.operations().anyMatch(operation -> operation.waitAfter() > 0);
      case REWORK -> shop.operations().anyMatch(operation -> operation.rework() > 0);
      case CHANGEOVERS ->
          shop.machines().stream().anyMatch(centre -> !centre.changeovers().isEmpty());
      case BATCHES -> shop.machines().stream().anyMatch(centre -> centre.batch() != null);
      case CREWS -> shop.machines().stream().anyMatch(centre -> centre.staffing() != null);
      case PEOPLE -> !new Roster(shop).people.isEmpty();
      case RELEASE_OFFSETS,
          DISPATCH_OFFSETS,
          OTHER_DISPATCH_RULE,
          WORKLOAD_LIMITS,
          SHOP_CAP,
          URGENCY,
          LUMS_COR ->
          false;
    };
  }

  public boolean isOfPolicy() {
    return compareTo(RELEASE_OFFSETS) >= 0;
  }

  /** This is asked before every run, so it allocates nothing. */
  public boolean isUsedBy(Policy policy) {
    return switch (this) {
      case RELEASE_OFFSETS -> anyProduct(policy, own -> own.releaseOffset() != 0);
      case DISPATCH_OFFSETS -> anyProduct(policy, own -> own.dispatchOffset() != 0);
      case OTHER_DISPATCH_RULE -> !policy.dispatch().equals(DispatchRule.edd());
      case WORKLOAD_LIMITS -> !policy.workloadLimits().isEmpty();
      case SHOP_CAP -> policy.shopCap() != Policy.NO_CAP;
      case URGENCY -> policy.urgency() != null;
      case LUMS_COR -> policy.lumsCor() != null;
      case SETUP_TIMES,
          VARYING_TIMES,
          PARALLEL_MACHINES,
          MACHINE_SHIFTS,
          BREAKDOWNS,
          RELEASE_TIMES,
          OWN_ROUTES,
          ALTERNATIVES,
          WAITS,
          REWORK,
          CHANGEOVERS,
          BATCHES,
          CREWS,
          PEOPLE ->
          false;
    };
  }

  private static boolean anyProduct(Policy policy, Predicate<ProductSettings> test) {
    for (int p = 0; p < policy.products().size(); p++) {
      if (test.test(policy.products().get(p))) return true;
    }
    return false;
  }
}
