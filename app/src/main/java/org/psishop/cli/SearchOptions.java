package org.psishop.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.methods.Methods;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.study.Study;
import picocli.CommandLine.Option;

/** Holds the search options that apply to every kind of policy. */
final class SearchOptions {
  @Option(
      names = "--method",
      order = 10,
      paramLabel = "NAME",
      description = "psi (default), psi-classic, sensitivity, cmaes or random.")
  Method method = Methods.psi();

  @Option(
      names = "--budget",
      order = 11,
      paramLabel = "N",
      description = "Replications that a search may use. Default: by the shop's size.")
  @Nullable Long budget;

  @Option(
      names = "--time-limit",
      order = 12,
      paramLabel = "TIME",
      description = "Search and validate for at most about this long, such as 30s or 5m.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--on-time",
      order = 13,
      paramLabel = "SHARE",
      description =
          "An on-time target for every product, such as 95%%; or today, for no worse than now.")
  Converters.@Nullable OnTime onTime;

  @Option(
      names = "--long-run",
      order = 14,
      description = "Tune for steady state, over a horizon and warm-up chosen from the load.")
  boolean longRun;

  /** A study of a scenario that this reader has read. */
  Study study(Scenario scenario, ScenarioReader reader) {
    Study study = Study.of(scenario, CommandLineAdvice.warningsOf(reader)).method(method);
    if (budget != null) study = study.budget(budget);
    if (timeLimit != null) study = study.timeLimit(timeLimit);
    if (longRun) study = study.longRun();
    return onTime != null && onTime.share() == null ? study.onTimeAsToday() : study;
  }

  Scenario withTarget(Scenario scenario) {
    Double share = onTime == null ? null : onTime.share();
    if (share == null) return scenario;
    if (share > 1)
      throw new InputException("--on-time", "must be from 0 to 1, or a percentage such as 95%");
    return scenario.withOnTimeTarget(share);
  }
}
