package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.simulation.TimeUse;

/**
 * Holds the measured performance of one policy on fresh replications. Costs are per time unit. Flow
 * time runs from release to finish, and lead time from arrival.
 *
 * @param timeUse per finished order. Null for a shop with none of the full floor's features.
 */
public record Figures(
    @JsonIgnore Policy policy,
    @JsonUnwrapped PolicyValues values,
    Cost cost,
    @Nullable Double onTime,
    @Nullable Double flowTime,
    @Nullable Double leadTime,
    List<OfProduct> products,
    List<OfMachine> machines,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<OfCrew> crews,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TimeUse timeUse) {
  public record Cost(
      double mean, @Nullable Double halfWidth, double holding, double backlog, int replications) {
    public Estimate estimate() {
      return new Estimate(mean, halfWidth, replications);
    }
  }

  /** Holds one product's means, per replication or per order. A mean over no orders is null. */
  public record OfProduct(
      String product,
      @Nullable Double onTime,
      @Nullable Double onTimeHalfWidth,
      @Nullable Double tardiness,
      @Nullable Double flowTime,
      @Nullable Double leadTime,
      double inside,
      double late,
      double open,
      double holding,
      double backlog) {}

  public record OfMachine(String machine, double utilization, double availability, double queue) {}

  public record OfCrew(String crew, double utilization) {}
}
