package org.psishop.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.SimulateResult;
import org.psishop.internal.result.Warning;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;

/** Simulates policies, in the shop as it is and as it could be, on the same luck. */
public final class WhatIf {
  public record Named(String name, Policy policy) {}

  private WhatIf() {}

  /** A fixed book with no horizon runs until every case has delivered it. */
  public static Bench bench(
      Scenario scenario, Sampling sampling, List<Named> policies, ShopChange change) {
    List<Policy> all = policies.stream().map(Named::policy).toList();
    Bench asItIs = Bench.of(scenario, sampling, all);
    if (change.equals(ShopChange.NONE) || !(scenario.demand() instanceof FixedOrders))
      return asItIs;
    Window changed = Bench.of(change.applyTo(scenario), sampling, all).window();
    return changed.horizon() > asItIs.window().horizon()
        ? Bench.of(scenario, changed, asItIs.sampling())
        : asItIs;
  }

  /**
   * Each policy is set against the first. After a change, the first is set against itself before
   * it.
   */
  public static SimulateResult run(Bench bench, List<Named> policies, ShopChange change) {
    Scenario changed = change.applyTo(bench.scenario());
    List<Tally> before = bench.measure(policies.stream().map(Named::policy).toList());
    List<SimulateResult.Case> cases = cases(policies, "", before);
    List<Warning> warnings = new ArrayList<>(Warnings.of(bench));
    if (!change.equals(ShopChange.NONE)) {
      Bench other = bench.with(changed);
      List<Tally> after = other.measure(policies.stream().map(Named::policy).toList());
      List<SimulateResult.Case> more = cases(policies, ", " + change.label(), after);
      more.set(
          0,
          new SimulateResult.Case(
              more.get(0).name(),
              more.get(0).figures(),
              cases.get(0).name(),
              Change.increase(before.get(0).costs(), after.get(0).costs())));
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
        bench.setup(), cases.get(0).figures(), cases.size() > 1 ? cases : List.of(), warnings);
  }

  private static List<SimulateResult.Case> cases(
      List<Named> policies, String suffix, List<Tally> tallies) {
    List<SimulateResult.Case> cases = new ArrayList<>();
    for (int i = 0; i < policies.size(); i++) {
      cases.add(
          new SimulateResult.Case(
              policies.get(i).name + suffix,
              tallies.get(i).figures(),
              i == 0 ? null : cases.get(0).name(),
              i == 0 ? null : Change.increase(tallies.get(0).costs(), tallies.get(i).costs())));
    }
    return cases;
  }
}
