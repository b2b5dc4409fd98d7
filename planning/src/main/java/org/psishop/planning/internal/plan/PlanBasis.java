package org.psishop.planning.internal.plan;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.Demand;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.Control;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.WorkingTime;

/**
 * Records what a plan or a quote rests on.
 *
 * @param day a working day in the shop's time unit, or null where it counts in periods
 * @param horizon how far the runs went. A finish after it is null
 */
public record PlanBasis(
    String scenario,
    String now,
    long seed,
    int replications,
    String timeUnit,
    @Nullable Double day,
    @Nullable ShopTime horizon,
    Settings settings,
    List<String> assumptions) {
  /** Holds the settings that were used, and where they came from. */
  public record Settings(String name, String policy, @JsonUnwrapped PolicyValues values) {}

  public static PlanBasis of(Morning morning, long seed, @Nullable Outlook outlook) {
    Shop shop = morning.shop();
    Unit unit = shop.calendar().unit();
    TimeCells clock =
        outlook == null
            ? new TimeCells(shop.calendar(), morning.open().dated())
            : outlook.planCase.clock();
    return new PlanBasis(
        morning.scenario(),
        Formats.text(clock.starting(morning.open().now())),
        seed,
        outlook == null ? 0 : outlook.runs,
        unit.label(),
        unit == Unit.PERIOD ? null : WorkingTime.of(shop.calendar()).day(),
        outlook == null ? null : clock.ending(Math.ceil(outlook.horizon)),
        new Settings(
            morning.settings(),
            kindOf(morning.policy()).label(),
            PolicyValues.of(shop, morning.policy())),
        assumptions(morning, outlook));
  }

  private static PolicyKind kindOf(Policy policy) {
    Control control = Control.of(policy);
    if (control.isShopWide()) return control.kind();
    if (!policy.workloadLimits().isEmpty()) return PolicyKind.WORKLOAD;
    if (policy.shopCap() != Policy.NO_CAP) return PolicyKind.CONWIP;
    return policy.products().stream().allMatch(ProductSettings.ON_ARRIVAL::equals)
        ? PolicyKind.ARRIVAL
        : PolicyKind.PAPER;
  }

  private static List<String> assumptions(Morning morning, @Nullable Outlook outlook) {
    List<WorkCentre> centres = morning.shop().machines();
    List<String> lines = new ArrayList<>(List.of(demand(morning.demand())));
    if (outlook != null && outlook.draws.orders() > 0)
      lines.add(
          "The steps left of "
              + Formats.counted(outlook.draws.orders(), "order")
              + " are not known, so the runs draw them, with their times and waits, from like"
              + " orders of the history. Dispatch lists and the Gantt chart follow one guess.");
    if (centres.stream().anyMatch(WorkCentre::breaksDown))
      lines.add("Machines break down as usual, and any may be down now.");
    if (centres.stream().allMatch(centre -> centre.timeCv() == 0))
      lines.add("Operations take exactly their planned time, as no machine has a time_cv.");
    if (morning.setUpFor().isEmpty()
        && centres.stream().anyMatch(centre -> !centre.changeovers().isEmpty()))
      lines.add(
          "A machine needs no changeover for what it is running, or if idle for its first part.");
    if (morning.shop().releaseTimes().equals(ReleaseTimes.ANY_MOMENT)
        && morning.shop().calendar().unit() != Unit.PERIOD)
      lines.add(
          "Orders are released at any moment. If you work from a daily list, give its time in the"
              + " setting release_at.");
    if (outlook != null && !outlook.planCase.changes().shifts().isEmpty())
      lines.add(
          "An extra shift has its people. While the shop is shut, only waits in calendar days"
              + " pass.");
    return lines;
  }

  private static String demand(@Nullable Demand demand) {
    if (demand == null) return "No new orders come.";
    return demand instanceof OrderHistory history
        ? "New orders come as in the history of "
            + Formats.counted(history.orders().size(), "order")
            + (history.scale() == 1 ? "." : ", times " + Formats.plain(history.scale()) + ".")
        : "New orders come at "
            + Formats.brief(demand.byProduct().stream().mapToDouble(ProductDemand::rate).sum())
            + " per time unit.";
  }
}
