package org.psishop.tuning.internal;

import java.util.ArrayList;
import java.util.List;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.checks.Warnings;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.SimulateResult;

/** Compares policies, in the shop as it is and after a change, on common random numbers. */
public final class WhatIf {
  public record Named(String name, Policy policy) {}

  /** Holds the baseline's figures, and what a policy saves against it. */
  public record AgainstBaseline(Figures baseline, CostDifference saving) {}

  private WhatIf() {}

  public static AgainstBaseline againstBaseline(Evaluator evaluator, Policy policy) {
    List<OutcomeStatistics> measured =
        evaluator.measure(List.of(evaluator.scenario().baseline(), policy));
    return new AgainstBaseline(
        measured.get(0).figures(),
        CostDifference.saving(measured.get(0).costs(), measured.get(1).costs()));
  }

  /** A fixed order book with no horizon runs until every case has delivered all its orders. */
  public static Evaluator evaluator(
      Scenario scenario, Sampling sampling, List<Named> policies, ShopChange change) {
    List<Policy> all = policies.stream().map(Named::policy).toList();
    Evaluator asItIs = Evaluator.of(scenario, sampling, all);
    if (change.equals(ShopChange.NONE) || !(scenario.demand() instanceof FixedOrders))
      return asItIs;
    RunWindow changed = Evaluator.of(change.applyTo(scenario), sampling, all).window();
    return changed.horizon() > asItIs.window().horizon()
        ? Evaluator.of(scenario, changed, asItIs.sampling())
        : asItIs;
  }

  /**
   * Each policy is compared with the first. In the changed shop, the first is compared with itself
   * in the unchanged shop.
   */
  public static SimulateResult run(Evaluator evaluator, List<Named> policies, ShopChange change) {
    Scenario changed = change.applyTo(evaluator.scenario());
    List<OutcomeStatistics> before =
        evaluator.measure(policies.stream().map(Named::policy).toList());
    List<SimulateResult.Case> cases = cases(policies, "", before);
    List<Warning> warnings =
        new ArrayList<>(
            Warning.join(CaveatWarnings.of(evaluator.scenario()), Warnings.of(evaluator)));
    if (!change.equals(ShopChange.NONE)) {
      Evaluator other = evaluator.with(changed);
      List<OutcomeStatistics> after = other.measure(policies.stream().map(Named::policy).toList());
      List<SimulateResult.Case> more = cases(policies, ", " + change.label(), after);
      more.set(
          0,
          new SimulateResult.Case(
              more.get(0).name(),
              more.get(0).figures(),
              cases.get(0).name(),
              CostDifference.increase(before.get(0).costs(), after.get(0).costs())));
      cases.addAll(more);
      Warnings.of(other).stream()
          .filter(warning -> !warnings.contains(warning))
          .toList()
          .forEach(
              warning ->
                  warnings.add(
                      new Warning(
                          warning.kind(),
                          warning.about(),
                          "With " + change.label() + ": " + warning.message())));
    }
    return new SimulateResult(
        evaluator.setup(), cases.get(0).figures(), cases.size() > 1 ? cases : List.of(), warnings);
  }

  private static List<SimulateResult.Case> cases(
      List<Named> policies, String suffix, List<OutcomeStatistics> measured) {
    List<SimulateResult.Case> cases = new ArrayList<>();
    for (int i = 0; i < policies.size(); i++) {
      cases.add(
          new SimulateResult.Case(
              policies.get(i).name + suffix,
              measured.get(i).figures(),
              i == 0 ? null : cases.get(0).name(),
              i == 0
                  ? null
                  : CostDifference.increase(measured.get(0).costs(), measured.get(i).costs())));
    }
    return cases;
  }
}
