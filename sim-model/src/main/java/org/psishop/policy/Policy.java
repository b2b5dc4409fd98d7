package org.psishop.policy;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds everything that a planner can set. The paper's policy has only caps and leads.
 *
 * @param products settings in the order of the shop's products
 * @param workloadLimits in the order of the shop's work centres, or empty for none. An order waits
 *     while a centre on its route has more released work still to do than its limit, in planned
 *     time.
 * @param shopCap the most orders inside the shop, of all products together (CONWIP)
 * @param urgency if given, it decides release within any caps and leads, and takes the place of the
 *     dispatch rule
 * @param lumsCor if given, it decides release within any caps and leads
 */
public record Policy(
    List<ProductSettings> products,
    List<Double> workloadLimits,
    int shopCap,
    DispatchRule dispatch,
    @Nullable Urgency urgency,
    @Nullable LumsCor lumsCor) {

  /** A cap that is never reached. */
  public static final int NO_CAP = Integer.MAX_VALUE;

  public Policy {
    products = List.copyOf(products);
    workloadLimits = List.copyOf(workloadLimits);
    if (shopCap < 1)
      throw new IllegalArgumentException("the shop cap must be 1 or more, not " + shopCap);
    for (double limit : workloadLimits) {
      if (!(limit >= 0))
        throw new IllegalArgumentException("a workload limit must be 0 or more, not " + limit);
    }
    if ((urgency == null ? 0 : 1) + (lumsCor == null ? 0 : 1) + (workloadLimits.isEmpty() ? 0 : 1)
        > 1)
      throw new IllegalArgumentException(
          "a policy has only one of urgency, LUMS COR and workload limits");
  }

  public Policy(
      List<ProductSettings> products,
      List<Double> workloadLimits,
      int shopCap,
      DispatchRule dispatch) {
    this(products, workloadLimits, shopCap, dispatch, null, null);
  }

  /** The paper's policy: a cap and a lead per product, and dispatch by due date. */
  public static Policy of(List<ProductSettings> products) {
    return new Policy(products, List.of(), NO_CAP, DispatchRule.edd());
  }

  /** Releases every order when it arrives. */
  public static Policy onArrival(int products) {
    return of(Collections.nCopies(products, ProductSettings.ON_ARRIVAL));
  }

  public Policy withProducts(List<ProductSettings> settings) {
    return new Policy(settings, workloadLimits, shopCap, dispatch, urgency, lumsCor);
  }

  public Policy withWorkloadLimits(List<Double> limits) {
    return new Policy(products, limits, shopCap, dispatch, urgency, lumsCor);
  }

  public Policy withShopCap(int cap) {
    return new Policy(products, workloadLimits, cap, dispatch, urgency, lumsCor);
  }

  public Policy withDispatch(DispatchRule rule) {
    return new Policy(products, workloadLimits, shopCap, rule, urgency, lumsCor);
  }

  public Policy withUrgency(@Nullable Urgency settings) {
    return new Policy(products, workloadLimits, shopCap, dispatch, settings, lumsCor);
  }

  public Policy withLumsCor(@Nullable LumsCor settings) {
    return new Policy(products, workloadLimits, shopCap, dispatch, urgency, settings);
  }
}
