package org.psishop.tuning.internal.checks;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.Loads;
import org.psishop.tuning.internal.space.SearchSpace;
import org.psishop.tuning.internal.space.Setting;

/**
 * Warns a planner of overload, thin data, a short horizon, growing backlog and binding search
 * ranges.
 */
public final class Warnings {
  /** With fewer blocks, resampled histories all look alike. */
  private static final int ENOUGH_BLOCKS = 8;

  private static final double FULL = 1 - 1e-9;

  private Warnings() {}

  /** What is wrong with a scenario under any settings. */
  public static List<Warning> of(Evaluator evaluator) {
    Scenario scenario = evaluator.scenario();
    if (scenario.demand() instanceof FixedOrders) return List.of();
    Loads loads = evaluator.loads();
    List<Warning> warnings = new ArrayList<>();
    overload(scenario.shop(), loads).ifPresent(warnings::add);
    capsBelowMinimumLoads(scenario, loads).ifPresent(warnings::add);
    List<String> idle =
        IntStream.range(0, scenario.goals().size())
            .filter(p -> loads.demand(p).rate() == 0)
            .mapToObj(p -> scenario.shop().products().get(p).name())
            .toList();
    if (!idle.isEmpty())
      warnings.add(
          new Warning(
              "no_demand",
              idle,
              "No orders for "
                  + Names.list(idle)
                  + ", so their settings cannot be tuned or tested. Caps and leads per product stay"
                  + " as today, or else follow from the other products'. Settings for the whole"
                  + " shop apply to them too."));
    if (scenario.demand() instanceof OrderHistory history
        && history.blocks().size() < ENOUGH_BLOCKS) {
      warnings.add(
          new Warning(
              "short_history",
              List.of(),
              "The order history has only "
                  + history.blocks().size()
                  + (scenario.dated() ? " week(s)" : " block(s)")
                  + ". That says little about how other weeks may differ."));
    }
    if (evaluator.window().horizon() < 2 * loads.perOrder(loads::work)) {
      warnings.add(
          new Warning(
              "short_horizon",
              List.of(),
              "The horizon of "
                  + Formats.brief(evaluator.window().horizon())
                  + " is too short for most orders to finish. Lengthen it with --horizon."));
    }
    return warnings;
  }

  private static Optional<Warning> overload(Shop shop, Loads loads) {
    Map<String, Double> full = new LinkedHashMap<>();
    for (int c = 0; c < shop.machines().size(); c++) {
      if (loads.load(c) >= FULL) full.put(shop.machines().get(c).name(), loads.load(c));
    }
    for (int k = 0; k < shop.crews().size(); k++) {
      if (loads.crewLoad(k) >= FULL)
        full.putIfAbsent(shop.crews().get(k).name(), loads.crewLoad(k));
    }
    for (int k = 0; k < shop.plant().people().size(); k++) {
      if (loads.personLoad(k) >= FULL)
        full.putIfAbsent(shop.plant().people().get(k).name(), loads.personLoad(k));
    }
    if (full.isEmpty()) return Optional.empty();
    boolean onlyByChangeovers =
        IntStream.range(0, shop.machines().size())
                .allMatch(c -> loads.load(c) - loads.changeoverLoad(c) < FULL)
            && IntStream.range(0, shop.machines().size())
                .anyMatch(
                    c ->
                        loads.changeoverLoad(c) > 0
                            && (loads.load(c) >= FULL
                                || shop.machines().get(c).staffing() != null));
    return Optional.of(
        new Warning(
            "overload",
            List.copyOf(full.keySet()),
            "Overloaded: "
                + Names.list(
                    full.entrySet().stream()
                        .map(own -> own.getKey() + " at " + Formats.percent(own.getValue()))
                        .toList())
                + (onlyByChangeovers
                    ? ". Without its changeovers it would not be. The rule atcs needs fewer."
                    : ". The shop has no steady state: cost grows with the horizon, whatever the"
                        + " settings.")));
  }

  private static Optional<Warning> capsBelowMinimumLoads(Scenario scenario, Loads loads) {
    List<String> stalled =
        IntStream.range(0, scenario.goals().size())
            .filter(
                p ->
                    scenario.baseline().products().get(p).wipCap() <= loads.mostStalledAtOneStep(p))
            .mapToObj(p -> scenario.shop().products().get(p).name())
            .toList();
    return stalled.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "cap_below_load",
                stalled,
                "Today's wip_cap of "
                    + Names.list(stalled)
                    + " is too low to fill a batch_min. Unless other products fill the load, those"
                    + " parts wait for ever. Raise the cap, or give a batch_wait."));
  }

  public static List<Warning> of(TuneResult.@Nullable LongRun longRun, Evaluator evaluator) {
    if (longRun == null || longRun.growing().isEmpty()) return List.of();
    String products =
        Names.list(
            longRun.growing().stream()
                .map(
                    growth ->
                        growth.product()
                            + " ("
                            + Formats.fixed(growth.early(), 1)
                            + " to "
                            + Formats.fixed(growth.late(), 1)
                            + " late orders)")
                .toList());
    String advice =
        evaluator.loads().highestLoad() >= FULL
            ? ""
            : " The horizon hides this cost: tune with --long-run or a longer --horizon, or raise"
                + " the wip_cap.";
    return List.of(
        new Warning(
            "growing_backlog",
            longRun.growing().stream().map(TuneResult.Growth::product).toList(),
            "Over "
                + Formats.span(longRun.horizon(), evaluator.setup().timeUnit())
                + ", backlog keeps growing for "
                + products
                + "."
                + advice));
  }

  /**
   * Settings at the end of their range, where a value past it was cheaper or a target was missed.
   */
  public static List<Warning> ofEdges(
      SearchSpace space, List<TuneResult.Curve> curves, @Nullable Service service) {
    Map<String, DecisionVariable> variables =
        space.variables().stream()
            .filter(
                variable ->
                    variable.belongsToProduct()
                        && (variable.setting() == Setting.WIP_CAP
                            || variable.setting() == Setting.RELEASE_LEAD))
            .collect(
                toMap(
                    variable -> variable.setting().label() + space.ownerOf(variable),
                    variable -> variable));
    List<String> owners = new ArrayList<>();
    List<String> edges = new ArrayList<>();
    for (TuneResult.Curve curve : curves) {
      DecisionVariable variable = variables.get(curve.setting() + curve.owner());
      if (variable == null || curve.owner() == null) continue;
      for (TuneResult.Move move : curve.moves()) {
        boolean above = curve.value() == variable.max() && move.value() > variable.max();
        boolean below = curve.value() == variable.min() && move.value() < variable.min();
        if ((above || below) && couldHelp(curve, move, service)) {
          owners.add(curve.owner());
          edges.add(
              curve.setting()
                  + (above ? "_max" : "_min")
                  + " of "
                  + curve.owner()
                  + " ("
                  + Formats.plain(curve.value())
                  + ")");
          break;
        }
      }
    }
    return edges.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                "range_edge",
                owners.stream().distinct().toList(),
                "The search stopped at the edge of its range, where widening could help: "
                    + Names.list(edges)
                    + "."));
  }

  private static boolean couldHelp(
      TuneResult.Curve curve, TuneResult.Move move, @Nullable Service service) {
    if (service == null) return move.extraCost().high() < 0;
    boolean missed =
        service.targets().stream()
            .anyMatch(
                target ->
                    target.verdict() == Service.Verdict.MISSED
                        && target.product().equals(curve.owner()));
    return move.value() > curve.value()
        && (move.extraCost().high() < 0 || (missed && move.extraCost().mean() != 0));
  }

  /** The checks are named as their phases are. */
  public static List<Warning> ofChecksLeftOut(List<String> checks) {
    return checks.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                "checks_left_out",
                List.of(),
                "The time limit left no room for "
                    + String.join(", ", checks).toLowerCase(Locale.ROOT)
                    + "."));
  }
}
