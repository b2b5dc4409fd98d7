package org.psishop.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes identical machines that share one queue.
 *
 * @param hours when they work, or null for whenever the shop does
 * @param mtbf mean time between a machine's failures, or 0 if it never fails
 * @param mttr mean time to repair
 * @param timeCv coefficient of variation of the factor on each operation's duration
 * @param batch null if a machine takes one order at a time
 * @param staffing null if a machine never waits for a person
 */
public record WorkCentre(
    String name,
    int count,
    @Nullable WeeklyHours hours,
    double mtbf,
    double mttr,
    double timeCv,
    TimeDistribution timeDistribution,
    @Nullable Batch batch,
    @Nullable Staffing staffing,
    List<Changeover> changeovers) {
  public WorkCentre {
    changeovers = List.copyOf(changeovers);
    Require.that(1 <= count && count <= 10_000, "count must be from 1 to 10000");
    Require.notNegative(mtbf, "mtbf");
    Require.notNegative(mttr, "mttr");
    Require.notNegative(timeCv, "time_cv");
    Require.that(mtbf > 0 || mttr == 0, "a repair time needs a time between failures");
    Require.that(
        timeDistribution.allows(timeCv),
        timeDistribution.label() + " times cannot have a time_cv of " + timeCv);
    Require.that(
        changeovers.stream().map(own -> List.of(own.from(), own.to())).distinct().count()
            == changeovers.size(),
        name + " has two changeovers between the same families");
  }

  /** With lognormal times, and no batches, crew or changeovers. */
  public WorkCentre(
      String name,
      int count,
      @Nullable WeeklyHours hours,
      double mtbf,
      double mttr,
      double timeCv) {
    this(name, count, hours, mtbf, mttr, timeCv, TimeDistribution.LOGNORMAL, null, null, List.of());
  }

  /** One machine that never stops and takes exactly the planned time. */
  public static WorkCentre of(String name) {
    return new WorkCentre(name, 1, null, 0, 0, 0);
  }

  public WorkCentre withCount(int machines) {
    return new WorkCentre(
        name, machines, hours, mtbf, mttr, timeCv, timeDistribution, batch, staffing, changeovers);
  }

  public WorkCentre withHours(@Nullable WeeklyHours own) {
    return new WorkCentre(
        name, count, own, mtbf, mttr, timeCv, timeDistribution, batch, staffing, changeovers);
  }

  public WorkCentre withTimeDistribution(TimeDistribution distribution, double cv) {
    return new WorkCentre(
        name, count, hours, mtbf, mttr, cv, distribution, batch, staffing, changeovers);
  }

  public WorkCentre withBatch(@Nullable Batch loads) {
    return new WorkCentre(
        name, count, hours, mtbf, mttr, timeCv, timeDistribution, loads, staffing, changeovers);
  }

  public WorkCentre withStaffing(@Nullable Staffing people) {
    return new WorkCentre(
        name, count, hours, mtbf, mttr, timeCv, timeDistribution, batch, people, changeovers);
  }

  public WorkCentre withChangeovers(List<Changeover> times) {
    return new WorkCentre(
        name, count, hours, mtbf, mttr, timeCv, timeDistribution, batch, staffing, times);
  }

  public boolean breaksDown() {
    return mttr > 0;
  }

  /** The planned duration of an operation here, for a lot. */
  public double duration(Operation operation, double quantity) {
    return operation.duration(batch == null ? quantity : batch.loadsFor(quantity));
  }
}
