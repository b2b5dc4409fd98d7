package org.psishop.planning.internal.release;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.changes.CaseBuilder;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.policy.Policy;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.Engine;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.floor.Moment;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.simulation.internal.snapshot.PreparedShop;
import org.psishop.simulation.internal.snapshot.ReleaseReview;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.result.WorkingTime;

/** Makes the day's release list, and puts into words why each other order waits. */
public final class DailyRelease {
  /** A list that is made this many seconds after a release time is still for that one. */
  private static final double GRACE = 30 * 60;

  private final Shop shop;
  private final Map<String, Integer> productIndex;
  private final Policy policy;
  private final TimeCells times;
  private final OpenOrders open;
  private final ReleaseReview review;
  public final Holdups holdups;

  public DailyRelease(PlanCase planCase, Policy policy, FloorSimulation snapshot) {
    open = planCase.open();
    holdups = new Holdups(planCase);
    review = new ReleaseReview(snapshot);
    shop = open.shop();
    productIndex = shop.productIndex();
    this.policy = policy;
    times = planCase.clock();
  }

  public static ReleaseList decide(OpenOrders open, Policy policy) {
    return decide(open, policy, open.shop().calendar().start());
  }

  /** With dates, {@code release_every} counts from the start of {@code firstDay}. */
  public static ReleaseList decide(OpenOrders open, Policy policy, LocalDate firstDay) {
    TimeCells clock = new TimeCells(open.shop().calendar(), open.dated());
    if (open.orders().isEmpty())
      return new ReleaseList(
          Formats.text(clock.starting(open.now())),
          0,
          null,
          null,
          List.of(),
          open.unusable(),
          caveats(open));
    Floor floor = new Floor(open.shop(), open.orders(), moment(open, firstDay), Map.of());
    PlanCase today = CaseBuilder.of(open, floor, List.of());
    double horizon =
        today.changes().overtime().stream().mapToDouble(FloorChanges.Overtime::length).sum()
            + Math.ceil(
                open.now()
                    + open.shop().releaseTimes().every()
                    + (open.shop().releaseTimes().at().isEmpty()
                        ? 0
                        : 2 * WorkingTime.of(clock.calendar()).week()))
            + 1;
    return new DailyRelease(
            today,
            policy,
            new FloorSimulation(
                PreparedShop.of(floor, null, policy),
                floor,
                today.changes(),
                horizon,
                Engine.KERNEL))
        .list();
  }

  public ReleaseList list() {
    boolean anyMoment = shop.releaseTimes().equals(ReleaseTimes.ANY_MOMENT);
    return new ReleaseList(
        Formats.text(times.starting(open.now())),
        review.inside(),
        anyMoment ? null : times.starting(review.nextReleaseTime()),
        anyMoment ? betweenLists() : null,
        List.copyOf(decisions().values()),
        open.unusable(),
        caveats(open));
  }

  /** By position among the open orders, and in the order that the rule tried them. */
  public Map<Integer, ReleaseList.Decision> decisions() {
    Map<Integer, ReleaseList.Decision> decisions = new LinkedHashMap<>();
    review.decisions().forEach(decision -> decisions.put(decision.order(), inWords(decision)));
    return decisions;
  }

  private static List<Warning> caveats(OpenOrders open) {
    return CaveatWarnings.of(
        open.caveats(), open.shop(), open.orders().stream().map(OpenOrder::order).toList());
  }

  public static Moment moment(OpenOrders open, LocalDate firstDay) {
    if (!open.dated()) return new Moment(open.now(), 0, 0);
    ShopCalendar calendar = open.shop().calendar();
    double origin = open.shop().releaseTimes().every() > 0 ? calendar.startOf(firstDay) : 0;
    return new Moment(open.now(), origin, GRACE / calendar.secondsPerUnit());
  }

  private ReleaseList.Decision inWords(ReleaseReview.Decision decision) {
    return switch (decision.verdict()) {
      case RELEASE_NOW -> entry(decision, null, "");
      case NOT_ARRIVED -> entry(decision, ReleaseList.Reason.NOT_ARRIVED, "has not arrived yet");
      case MATERIAL -> entry(decision, ReleaseList.Reason.MATERIAL, holdups.of(decision.order()));
      case COMPONENTS ->
          entry(decision, ReleaseList.Reason.COMPONENTS, holdups.of(decision.order()));
      case HELD -> entry(decision, ReleaseList.Reason.HELD, holdups.of(decision.order()));
      case TOO_EARLY -> entry(decision, ReleaseList.Reason.TOO_EARLY, "too early");
      case ARRIVED_AFTER_RELEASE_TIME ->
          entry(decision, ReleaseList.Reason.RELEASE_TIME, "arrived after the release time");
      case RELEASE_NEXT_TIME ->
          entry(decision, ReleaseList.Reason.RELEASE_TIME, "waits for the next release time");
      case WIP_CAP -> entry(decision, ReleaseList.Reason.WIP_CAP, fullCap(decision));
      case SHOP_CAP ->
          entry(
              decision,
              ReleaseList.Reason.SHOP_CAP,
              "the shop cap of " + policy.shopCap() + " is full");
      case WORKLOAD_LIMIT ->
          entry(decision, ReleaseList.Reason.WORKLOAD_LIMIT, fullLimit(decision));
      case NOT_URGENT -> entry(decision, ReleaseList.Reason.NOT_URGENT, "not urgent yet");
      case FIRST_MACHINE_BUSY ->
          entry(
              decision,
              ReleaseList.Reason.FIRST_MACHINE_BUSY,
              "its first machine, " + centreOf(decision) + ", is busy");
      case NORM -> entry(decision, ReleaseList.Reason.NORM, fullNorm(decision));
    };
  }

  private @Nullable String betweenLists() {
    if (policy.urgency() != null)
      return "These orders are worth starting now. The urgency policy releases each only when its"
          + " first machine is free, so it needs a live list at each machine. To work from a"
          + " daily list, give the setting release_at and tune again.";
    if (policy.lumsCor() == null) return null;
    return "LUMS COR needs this list once in each period of its settings. In between, a machine"
        + " that runs dry takes the first waiting order that begins there, whatever the"
        + " norm.";
  }

  private String fullNorm(ReleaseReview.Decision decision) {
    return "the norm at "
        + centreOf(decision)
        + ": it would bring the corrected load to "
        + Formats.brief(decision.level())
        + ", norm "
        + Formats.plain(requireNonNull(policy.lumsCor()).norm());
  }

  private Order orderOf(ReleaseReview.Decision decision) {
    return open.orders().get(decision.order()).order();
  }

  private String centreOf(ReleaseReview.Decision decision) {
    return shop.machines().get(decision.centre()).name();
  }

  private String fullCap(ReleaseReview.Decision decision) {
    int cap =
        policy
            .products()
            .get(requireNonNull(productIndex.get(orderOf(decision).product())))
            .wipCap();
    return "wip_cap is full: " + Formats.plain(decision.level()) + " of " + cap + " inside";
  }

  private String fullLimit(ReleaseReview.Decision decision) {
    return "workload limit at "
        + centreOf(decision)
        + ": "
        + Formats.brief(decision.level())
        + " released, limit "
        + Formats.plain(policy.workloadLimits().get(decision.centre()));
  }

  private ReleaseList.Decision entry(
      ReleaseReview.Decision decision, ReleaseList.@Nullable Reason reason, String explanation) {
    Order order = orderOf(decision);
    return new ReleaseList.Decision(
        order.id(),
        order.product(),
        order.quantity(),
        open.dueOf(order),
        order.due() <= open.now(),
        reason == null,
        reason,
        times.starting(decision.until()),
        explanation);
  }
}
