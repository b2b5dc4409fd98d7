package org.psishop.tuning.internal.space;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Range;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Product;

/**
 * Chooses each setting's range, step and first guess from a scenario's data, so that the time unit
 * does not matter.
 */
final class SearchRanges {
  /** A time setting moves in steps of about this share of an order's processing time. */
  private static final double STEP_SHARE = 0.04;

  /** Keeps the number of steps within an int, however far off a due date is. */
  private static final double MOST_STEPS = 1e8;

  // How far an offset may go each way, in mean flow times.
  private static final double RELEASE_REACH = 8;
  private static final double DISPATCH_REACH = 4;
  private static final double MARGIN_REACH = 3;

  private final Scenario scenario;
  private final Loads loads;
  private final double step;

  SearchRanges(Scenario scenario, double tick) {
    this.scenario = scenario;
    loads = new Loads(scenario);
    step =
        roundStep(
            Math.max(
                tick,
                Math.max(
                    STEP_SHARE * loads.perOrder(loads::work), loads.longestNotice() / MOST_STEPS)));
  }

  List<DecisionVariable> of(PolicyKind kind) {
    List<DecisionVariable> variables = new ArrayList<>();
    if (kind == PolicyKind.CONWIP) variables.addAll(List.of(shopCap(), shopLead()));
    if (kind == PolicyKind.URGENCY) variables.addAll(UrgencySettings.variables(scenario));
    if (kind == PolicyKind.URGENCY) variables.addAll(margins());
    if (kind == PolicyKind.LUMS_COR) variables.addAll(lumsCor());
    for (int p = 0;
        p < scenario.goals().size() && (kind == PolicyKind.PAPER || kind == PolicyKind.WORKLOAD);
        p++) {
      variables.addAll(List.of(cap(p, kind), lead(p)));
      if (kind == PolicyKind.WORKLOAD && loads.demand(p).rate() > 0)
        variables.addAll(
            List.of(offset(Setting.RELEASE_OFFSET, p), offset(Setting.DISPATCH_OFFSET, p)));
    }
    for (int c = 0; c < scenario.shop().machines().size() && kind == PolicyKind.WORKLOAD; c++) {
      if (loads.load(c) > 0) variables.add(workloadLimit(c));
    }
    return variables;
  }

  private DecisionVariable cap(int p, PolicyKind kind) {
    double inside = loads.demand(p).rate() * initialLead(p);
    // Where workload limits hold orders back, the cap starts out of their way.
    double guess =
        Math.max(
            loads.mostStalled(p) + 1,
            Math.rint(inside + Math.sqrt(inside)) + (kind == PolicyKind.WORKLOAD ? 1 : 0));
    double nonBinding =
        loads.mostStalled(p)
            + nonBindingCap(loads.demand(p).rate() * (loads.demand(p).dueMax() + flowTime(p)));
    Range range = scenario.goals().get(p).wipCap();
    // With a lower cap, the product could never fill a minimum load on its own.
    double min =
        requireNonNullElse(
            range.min(),
            Math.min(
                loads.mostStalledAtOneStep(p) + 1, requireNonNullElse(range.max(), MOST_STEPS)));
    double max = requireNonNullElse(range.max(), Math.max(min, nonBinding));
    DecisionVariable variable =
        new DecisionVariable(Setting.WIP_CAP, p, min, max, 1, guess, Math.max(2, inside));
    return loads.demand(p).rate() > 0
        ? variable
        : fixed(
            variable,
            scenario.today() == null
                ? guess
                : Math.min(nonBinding, scenario.today().products().get(p).wipCap()));
  }

  /**
   * A lead beyond the longest time from arrival to due date changes nothing, so no range goes past
   * that.
   */
  private DecisionVariable lead(int p) {
    Range range = scenario.goals().get(p).releaseLead();
    double min = requireNonNullElse(range.min(), 0.0);
    double max =
        Math.max(
            min,
            Math.min(
                requireNonNullElse(range.max(), Double.POSITIVE_INFINITY),
                roundUp(loads.demand(p).dueMax())));
    DecisionVariable variable =
        new DecisionVariable(
            Setting.RELEASE_LEAD,
            p,
            min,
            max,
            step,
            initialLead(p),
            loads.work(p) > 0 ? loads.work(p) : step);
    return loads.demand(p).rate() > 0
        ? variable
        : fixed(
            variable,
            scenario.today() == null
                ? initialLead(p)
                : scenario.today().products().get(p).releaseLead());
  }

  private DecisionVariable offset(Setting setting, int p) {
    double flowTimes = setting == Setting.RELEASE_OFFSET ? RELEASE_REACH : DISPATCH_REACH;
    double reach = roundUp(flowTimes * loads.perOrder(this::flowTime));
    return new DecisionVariable(setting, p, -reach, reach, step, 0, Double.POSITIVE_INFINITY);
  }

  /** Urgency sees the due dates of a product with a target as earlier by a safety margin. */
  private List<DecisionVariable> margins() {
    double flow = roundUp(loads.perOrder(this::flowTime));
    return IntStream.range(0, scenario.goals().size())
        .filter(p -> scenario.goals().get(p).onTimeTarget() != null && loads.demand(p).rate() > 0)
        .mapToObj(
            p ->
                new DecisionVariable(
                    Setting.DISPATCH_OFFSET,
                    p,
                    -roundUp(MARGIN_REACH * flow),
                    flow,
                    step,
                    0,
                    Double.POSITIVE_INFINITY))
        .toList();
  }

  private DecisionVariable workloadLimit(int c) {
    double oneOperationPerMachine =
        loads.meanOperation(c) * scenario.shop().machines().get(c).count();
    double flow = loads.perOrder(this::flowTime) * scenario.shop().machines().get(c).count();
    double max = roundUp(Math.min(MOST_STEPS * step, 10 * Math.max(flow, oneOperationPerMachine)));
    return new DecisionVariable(
        Setting.WORKLOAD_LIMIT,
        c,
        0,
        max,
        step,
        flow / 2 + loads.releaseInterval() * scenario.shop().machines().get(c).count() / 2,
        oneOperationPerMachine);
  }

  private DecisionVariable shopCap() {
    double inside = loads.orderRate() * loads.perOrder(this::flowTime);
    int stalled = IntStream.range(0, scenario.goals().size()).map(loads::mostStalled).sum();
    return new DecisionVariable(
        Setting.SHOP_CAP,
        DecisionVariable.SHOP,
        1,
        stalled + nonBindingCap(inside + loads.orderRate() * loads.longestNotice()),
        1,
        Math.max(stalled + 1, inside),
        2);
  }

  /** A shop with release times has no use for a period. */
  private List<DecisionVariable> lumsCor() {
    double operation = loads.meanOperation();
    double most =
        roundUp(Math.min(MOST_STEPS * step, 40 * operation + 4 * loads.releaseInterval()));
    DecisionVariable period =
        new DecisionVariable(
            Setting.PERIOD,
            DecisionVariable.SHOP,
            step,
            Math.max(step, roundUp(10 * operation)),
            step,
            operation,
            operation);
    return List.of(
        new DecisionVariable(
            Setting.NORM,
            DecisionVariable.SHOP,
            0,
            most,
            step,
            5 * operation + loads.releaseInterval(),
            2 * operation),
        loads.releaseInterval() > 0 ? fixed(period, operation) : period,
        new DecisionVariable(
            Setting.STEP_ALLOWANCE,
            DecisionVariable.SHOP,
            0,
            roundUp(10 * operation),
            step,
            2 * operation,
            2 * operation),
        shopLead());
  }

  private DecisionVariable shopLead() {
    return new DecisionVariable(
        Setting.RELEASE_LEAD,
        DecisionVariable.SHOP,
        0,
        roundUp(loads.longestNotice()),
        step,
        loads.perOrder(this::initialLead),
        loads.perOrder(loads::work));
  }

  /**
   * The newsvendor solution for exponential waiting times: the odds of finishing early equal the
   * ratio of backlog cost to holding cost.
   */
  private double initialLead(int p) {
    Product product = scenario.shop().products().get(p);
    double odds =
        product.holdingCost() == 0
            ? 100
            : Math.min(100, product.backlogCost() / product.holdingCost());
    return Math.min(
        loads.demand(p).dueMax(),
        loads.work(p)
            + loads.waiting(p) * StrictMath.log1p(odds)
            + loads.releaseInterval() * odds / (1 + odds));
  }

  private double flowTime(int p) {
    return loads.work(p) + loads.waiting(p) + loads.releaseInterval();
  }

  /** A product that is never ordered gives the search no signal, so its setting is fixed. */
  private DecisionVariable fixed(DecisionVariable variable, double wanted) {
    return variable.fixedNear(wanted);
  }

  private static double nonBindingCap(double meanInside) {
    return Math.min(MOST_STEPS, Math.ceil(10 + 4 * meanInside));
  }

  private double roundUp(double time) {
    return BigDecimal.valueOf(step)
        .multiply(BigDecimal.valueOf(Math.ceil(time / step - 1e-9)))
        .doubleValue();
  }

  /** 1, 2 or 5 times a power of ten, at most the given size. */
  static double roundStep(double size) {
    BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(1, RoundingMode.DOWN));
    int digit = rounded.unscaledValue().intValue();
    return BigDecimal.valueOf(digit >= 5 ? 5 : digit >= 2 ? 2 : 1, rounded.scale()).doubleValue();
  }
}
