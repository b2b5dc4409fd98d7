package org.psishop.tuning.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ReleaseTimes;

/**
 * Says what a policy asks of the shop floor.
 *
 * @param release none, list (at the shop's release times) or live
 * @param machines as_today, new_rule or live_list
 */
public record FloorNeeds(String release, String machines, String text) {
  /**
   * Under these a part's place in a queue is known when it gets there, and can be printed on its
   * papers.
   */
  private static final Set<String> FIXED_RULES = Set.of("edd", "fifo", "spt", "odd");

  public static FloorNeeds of(Scenario scenario, Policy policy) {
    ReleaseTimes times = scenario.shop().releaseTimes();
    Control control = Control.of(policy);
    boolean holdsBack =
        control.isShopWide()
            || policy.shopCap() != Policy.NO_CAP
            || !policy.workloadLimits().isEmpty()
            || policy.products().stream()
                .anyMatch(
                    own -> own.wipCap() != Policy.NO_CAP || Double.isFinite(own.releaseLead()));
    String release = !holdsBack ? "none" : times.equals(ReleaseTimes.ANY_MOMENT) ? "live" : "list";
    String machines = machines(scenario, policy);
    List<String> parts = new ArrayList<>();
    if (release.equals("list"))
      parts.add(times.at().isEmpty() ? "a list at each release time" : "a daily list");
    if (release.equals("live") && !control.dispatches())
      parts.add(
          control == Control.WORKLOAD
              ? "a live release list"
              : "a list each period, and a call when a machine runs dry");
    if (machines.equals("new_rule")) parts.add("a new order of work at machines");
    if (machines.equals("live_list")) parts.add("a live list at each machine");
    return new FloorNeeds(
        release, machines, parts.isEmpty() ? "nothing" : String.join("; ", parts));
  }

  private static String machines(Scenario scenario, Policy policy) {
    if (Control.of(policy).dispatches()) return "live_list";
    if (policy.dispatch().equals(scenario.dispatch())
        && policy.products().stream().allMatch(own -> own.dispatchOffset() == 0)) return "as_today";
    return FIXED_RULES.contains(policy.dispatch().name()) ? "new_rule" : "live_list";
  }
}
