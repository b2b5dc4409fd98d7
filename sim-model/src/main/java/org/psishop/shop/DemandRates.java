package org.psishop.shop;

import java.util.List;

/**
 * Describes orders that arrive at random, each for a product drawn in proportion to its rate.
 *
 * @param poisson whether they arrive at any moment, rather than at most one per time unit as in the
 *     paper. It becomes true when the rates add up to more than 1.
 */
public record DemandRates(List<ProductDemand> byProduct, boolean poisson) implements Demand {
  /** Rates such as 0.1 + 0.2 + 0.7 must not pass 1 by a rounding error. */
  private static final double ONE = 1 + 1e-9;

  public DemandRates {
    byProduct = List.copyOf(byProduct);
    double total = byProduct.stream().mapToDouble(ProductDemand::rate).sum();
    Require.positive(total, "total demand");
    poisson |= total > ONE;
  }

  /** Bernoulli arrivals, where the rates allow them. */
  public static DemandRates of(List<ProductDemand> byProduct) {
    return new DemandRates(byProduct, false);
  }

  @Override
  public DemandRates scaledBy(double factor) {
    return new DemandRates(
        byProduct.stream().map(demand -> demand.scaledBy(factor)).toList(), poisson);
  }
}
