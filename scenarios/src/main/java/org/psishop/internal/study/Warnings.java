package org.psishop.internal.study;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.output.Cells;
import org.psishop.internal.result.Service;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.result.Warning;
import org.psishop.internal.table.Names;
import org.psishop.internal.tuning.Knob;
import org.psishop.internal.tuning.Loads;
import org.psishop.internal.tuning.SearchSpace;
import org.psishop.internal.tuning.Setting;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.WorkCentre;

/** Puts what a study found wrong into a planner's words. */
public final class Warnings {
  /** With fewer blocks, resampled histories all look alike. */
  private static final int ENOUGH_BLOCKS = 8;

  private static final double FULL = 1 - 1e-9;

  private Warnings() {}

  /** What is wrong with a scenario under any settings. */
  public static List<Warning> of(Bench bench) {
    Scenario scenario = bench.scenario();
    if (scenario.demand() instanceof FixedOrders) return List.of();
    Loads loads = new Loads(scenario);
    List<Warning> warnings = new ArrayList<>();
    List<WorkCentre> machines = scenario.shop().machines();
    List<Integer> full =
        IntStream.range(0, machines.size()).filter(c -> loads.load(c) >= FULL).boxed().toList();
    if (!full.isEmpty()) {
      warnings.add(
          new Warning(
              "overload",
              full.stream().map(c -> machines.get(c).name()).toList(),
              "Overloaded: "
                  + Names.list(
                      full.stream()
                          .map(c -> machines.get(c).name() + " at " + Cells.percent(loads.load(c)))
                          .toList())
                  + ". The shop has no steady state: cost grows with the horizon, whatever the"
                  + " settings."));
    }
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
                  + ", so their settings cannot be tuned or tested."));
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
    if (bench.window().horizon() < 2 * loads.perOrder(loads::work)) {
      warnings.add(
          new Warning(
              "short_horizon",
              List.of(),
              "The horizon of "
                  + Cells.brief(bench.window().horizon())
                  + " is too short for most orders to finish. Lengthen it with --horizon."));
    }
    return warnings;
  }

  static List<Warning> of(TuneResult.@Nullable LongRun longRun, Bench bench) {
    if (longRun == null || longRun.growing().isEmpty()) return List.of();
    String products =
        Names.list(
            longRun.growing().stream()
                .map(
                    growth ->
                        growth.product()
                            + " ("
                            + Cells.fixed(growth.early(), 1)
                            + " to "
                            + Cells.fixed(growth.late(), 1)
                            + " late orders)")
                .toList());
    String advice =
        new Loads(bench.scenario()).highestLoad() >= FULL
            ? ""
            : " The horizon hides this cost: tune with --long-run or a longer --horizon, or raise"
                + " the wip_cap.";
    return List.of(
        new Warning(
            "growing_backlog",
            longRun.growing().stream().map(TuneResult.Growth::product).toList(),
            "Over "
                + Cells.span(longRun.horizon(), bench.setup().timeUnit())
                + ", backlog keeps growing for "
                + products
                + "."
                + advice));
  }

  /**
   * Settings at the end of their range, where a value past it was cheaper or a target was missed.
   */
  static List<Warning> ofEdges(
      SearchSpace space, List<TuneResult.Curve> curves, @Nullable Service service) {
    Map<String, Knob> knobs =
        space.knobs().stream()
            .filter(
                knob ->
                    knob.belongsToProduct()
                        && (knob.setting() == Setting.WIP_CAP
                            || knob.setting() == Setting.RELEASE_LEAD))
            .collect(toMap(knob -> knob.setting().label() + space.ownerOf(knob), knob -> knob));
    List<String> owners = new ArrayList<>();
    List<String> edges = new ArrayList<>();
    for (TuneResult.Curve curve : curves) {
      Knob knob = knobs.get(curve.setting() + curve.owner());
      if (knob == null || curve.owner() == null) continue;
      for (TuneResult.Move move : curve.moves()) {
        boolean above = curve.value() == knob.max() && move.value() > knob.max();
        boolean below = curve.value() == knob.min() && move.value() < knob.min();
        if ((above || below) && couldHelp(curve, move, service)) {
          owners.add(curve.owner());
          edges.add(
              curve.setting()
                  + (above ? "_max" : "_min")
                  + " of "
                  + curve.owner()
                  + " ("
                  + Cells.plain(curve.value())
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
}
