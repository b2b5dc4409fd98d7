package org.psishop.tuning.internal.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.shop.Shop;
import org.psishop.simulation.FloorOutcome;
import org.psishop.simulation.Outcome;
import org.psishop.simulation.TimeUse;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.PolicyValues;

/** Accumulates one policy's outcomes, in replication order, into means and confidence intervals. */
public final class OutcomeStatistics {
  /** Intervals by product come from this many batches of replications, which bounds memory. */
  private static final int BATCHES = 100;

  private final Shop shop;
  private final Policy policy;
  private final double[] costs;
  private final double[] holdingCosts;
  private final List<ProductSums> products;
  private final double[][] machines;
  private final double[] crews;
  private @Nullable TimeUse timeUse;
  private int count;
  private double holding;
  private double backlog;

  OutcomeStatistics(Shop shop, Policy policy, int replications) {
    this.shop = shop;
    this.policy = policy;
    costs = new double[replications];
    holdingCosts = new double[replications];
    products =
        Stream.generate(() -> new ProductSums(Math.min(BATCHES, replications)))
            .limit(shop.products().size())
            .toList();
    machines = new double[shop.machines().size()][3];
    crews = new double[shop.crews().size()];
  }

  void add(Outcome outcome) {
    for (int p = 0; p < products.size(); p++)
      products.get(p).add(outcome.products().get(p), count % BATCHES);
    for (int c = 0; c < machines.length; c++) {
      machines[c][0] += outcome.machines().get(c).utilization();
      machines[c][1] += outcome.machines().get(c).availability();
      machines[c][2] += outcome.machines().get(c).queue();
    }
    FloorOutcome floor = outcome.floor();
    if (floor != null) {
      timeUse = floor.timeUse().plus(requireNonNullElse(timeUse, TimeUse.NONE));
      Arrays.setAll(crews, k -> crews[k] + floor.crewUtilization().get(k));
    }
    holding += outcome.holding();
    backlog += outcome.backlog();
    holdingCosts[count] = outcome.holding();
    costs[count++] = outcome.cost();
  }

  /** The cost of each replication. */
  public double[] costs() {
    return costs;
  }

  /**
   * A product's mean number of late orders, by batch. Comparable where all batches are of one size.
   */
  public double[] lateOrders(int product) {
    return products.get(product).late;
  }

  public Policy policy() {
    return policy;
  }

  Ratio cost() {
    return Ratio.meanOf(costs);
  }

  Ratio holding() {
    return Ratio.meanOf(holdingCosts);
  }

  public Ratio onTime(int product) {
    return new Ratio(products.get(product).onTime, products.get(product).due);
  }

  public Ratio onTime() {
    return new Ratio(overAllProducts(sums -> sums.onTime), overAllProducts(sums -> sums.due));
  }

  public Figures figures() {
    double finished = products.stream().mapToDouble(sums -> sums.finished).sum();
    Estimate cost = Estimate.of(costs);
    return new Figures(
        policy,
        PolicyValues.of(shop, policy),
        new Figures.Cost(cost.mean(), cost.halfWidth(), holding / count, backlog / count, count),
        ratio(
            StatUtils.sum(overAllProducts(sums -> sums.onTime)),
            StatUtils.sum(overAllProducts(sums -> sums.due))),
        ratio(products.stream().mapToDouble(sums -> sums.flowTime).sum(), finished),
        ratio(products.stream().mapToDouble(sums -> sums.leadTime).sum(), finished),
        IntStream.range(0, products.size())
            .mapToObj(p -> products.get(p).figures(shop.products().get(p).name(), count))
            .toList(),
        IntStream.range(0, machines.length)
            .mapToObj(
                c ->
                    new Figures.OfMachine(
                        shop.machines().get(c).name(),
                        machines[c][0] / count,
                        machines[c][1] / count,
                        machines[c][2] / count))
            .toList(),
        IntStream.range(0, crews.length)
            .mapToObj(k -> new Figures.OfCrew(shop.crews().get(k).name(), crews[k] / count))
            .toList(),
        timeUse == null || finished == 0 ? null : timeUse.dividedBy(finished));
  }

  private double[] overAllProducts(Function<ProductSums, double[]> batches) {
    return products.stream().map(batches).reduce(MathArrays::ebeAdd).orElseThrow();
  }

  private static @Nullable Double ratio(double sum, double orders) {
    return orders == 0 ? null : sum / orders;
  }

  private static final class ProductSums {
    final double[] due;
    final double[] onTime;
    final double[] late;
    double tardiness;
    double finished;
    double flowTime;
    double leadTime;
    double inside;
    double open;
    double holding;
    double backlog;

    ProductSums(int batches) {
      due = new double[batches];
      onTime = new double[batches];
      late = new double[batches];
    }

    void add(Outcome.ProductOutcome outcome, int batch) {
      due[batch] += outcome.due();
      onTime[batch] += outcome.onTime();
      late[batch] += outcome.late();
      tardiness += outcome.tardiness();
      finished += outcome.finished();
      flowTime += outcome.flowTime();
      leadTime += outcome.leadTime();
      inside += outcome.inside();
      open += outcome.open();
      holding += outcome.holding();
      backlog += outcome.backlog();
    }

    Figures.OfProduct figures(String name, int count) {
      double orders = StatUtils.sum(due);
      return new Figures.OfProduct(
          name,
          ratio(StatUtils.sum(onTime), orders),
          orders == 0 ? null : Estimate.ofRatio(onTime, due).halfWidth(),
          ratio(tardiness, orders),
          ratio(flowTime, finished),
          ratio(leadTime, finished),
          inside / count,
          StatUtils.sum(late) / count,
          open / count,
          holding / count,
          backlog / count);
    }
  }
}
