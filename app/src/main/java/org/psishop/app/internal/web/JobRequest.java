package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.study.Study;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.ShopChange;

/**
 * Holds the options that a planner chose for a tuning on the page. Each field that is left out
 * takes the command line's default.
 */
record JobRequest(
    @Nullable String scenario,
    @Nullable String policy,
    @Nullable String effort,
    @Nullable Long budget,
    @Nullable Double onTime,
    @Nullable Long seed,
    boolean longRun,
    boolean onTimeAsToday,
    boolean frontier,
    int holdout,
    @Nullable String dispatch,
    @Nullable Double demand) {
  private static final Map<String, Double> EFFORTS =
      new TreeMap<>(Map.of("quick", 0.1, "normal", 1.0, "thorough", 5.0));

  /** With its budget settled, so that a command line can repeat it. */
  Study study(Scenario given, List<String> inputWarnings, KeptSettings kept, int threads) {
    Study study = Study.of(applyTo(given), inputWarnings).threads(threads).policy(kind());
    Double share = EFFORTS.get(requireNonNullElse(effort, "normal"));
    if (share == null)
      throw new InputException("effort", "must be one of " + Names.list(EFFORTS.keySet()));
    if (dispatch != null) study = study.dispatch(rule(given));
    if (longRun) study = study.longRun();
    if (onTimeAsToday) study = study.onTimeAsToday();
    if (frontier) study = study.frontier();
    study = study.seed(requireNonNullElse(seed, 1L)).holdout(holdout).keep(kept);
    return study.budget(budget != null ? budget : Math.round(share * (double) study.budget()));
  }

  private Scenario applyTo(Scenario given) {
    if (onTime != null && !(0 <= onTime && onTime <= 1))
      throw new InputException("on_time", "must be from 0 to 1");
    if (onTime != null && onTimeAsToday)
      throw new InputException("on_time", "give a target or on_time_as_today, not both");
    Scenario changed = demand == null ? given : new ShopChange(demand, Map.of()).applyTo(given);
    return onTime == null ? changed : changed.withOnTimeTarget(onTime);
  }

  private PolicyKind kind() {
    String name = requireNonNullElse(policy, PolicyKind.PAPER.label());
    for (PolicyKind kind : PolicyKind.values()) if (kind.label().equals(name)) return kind;
    List<String> known = Stream.of(PolicyKind.values()).map(PolicyKind::label).toList();
    throw new InputException(
        "policy", Names.quoted(name) + " is unknown" + Names.hint(name, known));
  }

  /** The request's dispatch rule, or else today's. */
  DispatchRule rule(Scenario given) {
    try {
      return dispatch == null ? given.dispatch() : DispatchRule.named(dispatch);
    } catch (IllegalArgumentException e) {
      throw new InputException("dispatch", String.valueOf(e.getMessage()));
    }
  }

  /** The options that repeat the study. Throws if it does not fit its scenario. */
  List<String> arguments(Study study) {
    List<String> arguments = new ArrayList<>(List.of("--policy", kind().label()));
    arguments.addAll(List.of("--budget", String.valueOf(study.budget())));
    arguments.addAll(List.of("--seed", String.valueOf(requireNonNullElse(seed, 1L))));
    if (onTime != null) arguments.addAll(List.of("--on-time", Formats.plain(onTime)));
    if (onTimeAsToday) arguments.addAll(List.of("--on-time", "today"));
    if (longRun) arguments.add("--long-run");
    if (frontier) arguments.add("--frontier");
    if (holdout > 0) arguments.addAll(List.of("--holdout", String.valueOf(holdout)));
    if (dispatch != null) arguments.addAll(List.of("--dispatch", dispatch));
    if (demand != null && demand != 1) arguments.addAll(List.of("--demand", Formats.plain(demand)));
    return arguments;
  }
}
