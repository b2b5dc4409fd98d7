package org.psishop.study;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.psishop.optimizer.Estimate;
import org.psishop.simulation.TimeUse;
import org.psishop.tuning.internal.result.Figures;

/** Reports how a policy performs on replications that no search used. Costs are per time unit. */
public final class Assessment {
  private final Figures figures;

  Assessment(Figures figures) {
    this.figures = figures;
  }

  public Estimate cost() {
    return figures.cost().estimate();
  }

  public double holding() {
    return figures.cost().holding();
  }

  public double backlog() {
    return figures.cost().backlog();
  }

  /**
   * The share of orders that leave on their due date, by product. One with no order due is left
   * out.
   */
  public Map<String, Double> onTime() {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Figures.OfProduct product : figures.products()) {
      if (product.onTime() != null) shares.put(product.product(), product.onTime());
    }
    return Collections.unmodifiableMap(shares);
  }

  /** The mean time from release to finish, or NaN if no order finished. */
  public double flowTime() {
    return requireNonNullElse(figures.flowTime(), Double.NaN);
  }

  /** The mean time from arrival to finish, or NaN if no order finished. */
  public double leadTime() {
    return requireNonNullElse(figures.leadTime(), Double.NaN);
  }

  /** The share of the shop's time in which a machine works, by work centre. */
  public Map<String, Double> utilization() {
    Map<String, Double> shares = new LinkedHashMap<>();
    figures.machines().forEach(machine -> shares.put(machine.machine(), machine.utilization()));
    return Collections.unmodifiableMap(shares);
  }

  /** The share of the shop's time in which a member is at a machine, by crew. */
  public Map<String, Double> crewUtilization() {
    Map<String, Double> shares = new LinkedHashMap<>();
    figures.crews().forEach(crew -> shares.put(crew.crew(), crew.utilization()));
    return Collections.unmodifiableMap(shares);
  }

  /**
   * Where an order's flow time goes. Empty if none finished, or if the shop has only machines and
   * queues.
   */
  public Optional<TimeUse> timeUse() {
    return Optional.ofNullable(figures.timeUse());
  }
}
