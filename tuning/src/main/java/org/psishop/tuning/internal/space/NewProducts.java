package org.psishop.tuning.internal.space;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.tuning.internal.result.Control;

/**
 * Gives products that could not be tuned a cap and a lead that follow from those of the others. It
 * needs no demand, so a release list and a simulation give a product the same settings.
 */
public final class NewProducts {
  /** A backlog cost counts as at most this many holding costs. */
  private static final double MOST_ODDS = 100;

  /** By product: time outside the machines, which no tuning stretches. */
  private final double[] waits;

  /** By product: its work, and a wait at each step that grows with the cost of being late. */
  private final double[] estimates;

  public NewProducts(Shop shop) {
    Map<String, Integer> index = shop.machineIndex();
    ToDoubleFunction<Operation> time =
        step -> shop.machines().get(requireNonNull(index.get(step.machine()))).duration(step, 1);
    double meanOperation =
        shop.products().stream()
            .flatMap(NewProducts::stepsInside)
            .mapToDouble(time)
            .average()
            .orElse(0);
    waits =
        shop.products().stream()
            .mapToDouble(
                product -> product.route().stream().mapToDouble(Operation::waitAfter).sum())
            .toArray();
    estimates =
        shop.products().stream()
            .mapToDouble(
                product ->
                    stepsInside(product)
                        .mapToDouble(
                            step ->
                                time.applyAsDouble(step)
                                    + meanOperation * StrictMath.log1p(odds(product)))
                        .sum())
            .toArray();
  }

  /**
   * Whether a policy's products differ in their settings, so that a product's own from today still
   * mean something under it.
   */
  public static boolean isPerProduct(Policy policy) {
    return !Control.of(policy).isShopWide() && policy.shopCap() == Policy.NO_CAP;
  }

  /** The policy with settings for the missing products, which are given by index. */
  public Policy fill(Policy policy, Set<Integer> missing) {
    if (missing.isEmpty()) return policy;
    List<ProductSettings> settings = new ArrayList<>(policy.products());
    int[] others = IntStream.range(0, settings.size()).filter(p -> !missing.contains(p)).toArray();
    if (Control.of(policy) == Control.URGENCY || others.length == 0) {
      missing.forEach(p -> settings.set(p, ProductSettings.ON_ARRIVAL));
      return policy.withProducts(settings);
    }
    int cap = cap(IntStream.of(others).map(p -> settings.get(p).wipCap()).toArray());
    double usualLead = median(IntStream.of(others).mapToDouble(p -> settings.get(p).releaseLead()));
    double stretch =
        median(
            IntStream.of(others)
                .filter(p -> estimates[p] > 0)
                .mapToDouble(
                    p -> Math.max(0, settings.get(p).releaseLead() - waits[p]) / estimates[p]));
    for (int p : missing) {
      boolean scales =
          isPerProduct(policy) && Double.isFinite(stretch) && estimates[p] + waits[p] > 0;
      settings.set(
          p,
          ProductSettings.of(cap, scales ? rounded(waits[p] + stretch * estimates[p]) : usualLead));
    }
    return policy.withProducts(settings);
  }

  /**
   * The highest, because demand is unknown, and too low a cap costs far more than too high a one.
   * None if most have none.
   */
  private static int cap(int[] caps) {
    int[] given = IntStream.of(caps).filter(cap -> cap != Policy.NO_CAP).toArray();
    return 2 * given.length > caps.length ? IntStream.of(given).max().orElseThrow() : Policy.NO_CAP;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static double rounded(double lead) {
    return BigDecimal.valueOf(lead).round(new MathContext(2)).doubleValue();
  }

  private static Stream<Operation> stepsInside(Product product) {
    return product.route().stream().filter(step -> !step.isOutside());
  }

  private static double odds(Product product) {
    return product.holdingCost() == 0
        ? MOST_ODDS
        : Math.min(MOST_ODDS, product.backlogCost() / product.holdingCost());
  }
}
