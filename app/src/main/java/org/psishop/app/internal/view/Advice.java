package org.psishop.app.internal.view;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Expected;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.TuneResult;

/** Summarises what a tuning advises, in the few sentences that a planner must not miss. */
final class Advice {
  private final TuneResult result;
  private final Setup setup;
  private final TuneResult.Baseline baseline;
  private final double cost;

  Advice(TuneResult result) {
    this.result = result;
    setup = result.setup();
    baseline = result.baseline();
    cost = result.tuned().cost().mean();
  }

  /** Cost and on-time share together, because one is often bought with the other. */
  List<String> headline() {
    TuneResult.Rejected rejected = result.rejected();
    String start =
        (fitsPoorly() ? "Poor fit to the shop's log: do not act on this result alone. " : "")
            + (result.effort().interrupted() ? "The search was interrupted. " : "");
    if (rejected == null)
      return List.of(
          start + change(baseline.saving()) + " of the cost of " + baseline.label() + ".",
          "On time: "
              + Phrases.share(result.expected().onTime())
              + " of orders, against "
              + Phrases.share(baseline.expected().onTime())
              + ".");
    String why =
        rejected.saving().surelyPositive()
            ? "the best settings found miss an on-time target that you reach now"
            : "nothing that was found is clearly better";
    return List.of(
        start + "Keep " + baseline.label() + ": " + why + ".",
        "On time: " + Phrases.share(result.expected().onTime()) + " of orders, as now.");
  }

  /** The figures and assumptions behind the headline. */
  List<String> supportingLines() {
    List<String> lines = new ArrayList<>();
    TuneResult.Rejected rejected = result.rejected();
    if (rejected != null)
      lines.add(
          "The best settings found would be "
              + Phrases.share(rejected.expected().onTime())
              + " on time. "
              + change(rejected.saving())
              + ".");
    lines.addAll(SettingsText.kept(result.kept()));
    lines.addAll(targets());
    Phrases.leadTime(result.tuned(), setup).forEach(line -> lines.add(line + leadTimeToday()));
    lines.add(dispatch());
    lines.addAll(Phrases.releaseTimes(setup));
    lines.addAll(SettingsText.untunedUrgency(result.untunedUrgency(), setup));
    lines.add(Phrases.forecastFrom(result.tuned().cost(), setup));
    return lines;
  }

  Grid costs() {
    Grid grid =
        Grid.of("", "cost per " + Phrases.unit(setup), "total", "holding", "backlog", "on time");
    if (result.rejected() == null) addCosts(grid, "tuned", result.expected());
    addCosts(grid, baseline.label(), baseline.expected());
    if (result.rejected() != null) addCosts(grid, "best found", result.rejected().expected());
    return grid;
  }

  private boolean fitsPoorly() {
    return result.warnings().stream().anyMatch(warning -> warning.kind().equals(Warning.POOR_FIT));
  }

  private void addCosts(Grid grid, String name, Expected figures) {
    int decimals = Formats.decimalsFor(cost);
    grid.add(
        name,
        figures.cost().text(decimals),
        Formats.fixed(figures.holding(), decimals),
        Formats.fixed(figures.backlog(), decimals),
        Phrases.share(figures.onTime()));
  }

  private String change(CostDifference saving) {
    if (saving.amount().mean() < 0)
      return (saving.negated().surelyPositive() ? "Loss: " : "Likely loss: ")
          + Phrases.amount(saving.negated(), cost, setup);
    return (saving.surelyPositive() ? "Saving: " : "No clear saving: ")
        + Phrases.amount(saving, cost, setup);
  }

  private List<String> targets() {
    Service service = result.service();
    if (service == null) return List.of();
    return List.of(
        (service.asToday()
                ? "On time no worse than today, to within a point: "
                : "On-time targets: ")
            + Stream.of(Service.Verdict.values())
                .map(verdict -> service.with(verdict).size() + " " + verdict.label())
                .collect(joining(", "))
            + ". The targets add "
            + service.extraCost().text(cost)
            + " to the cost"
            + (setup.history() == null ? "." : ", on this history."));
  }

  private String leadTimeToday() {
    Figures today = baseline.figures();
    return result.rejected() != null || today.leadTime() == null || today.flowTime() == null
        ? ""
        : " Now they are "
            + Formats.brief(today.leadTime())
            + " and "
            + Formats.brief(today.flowTime())
            + ".";
  }

  private String dispatch() {
    String proposed = Phrases.rule(result.tuned().values());
    String current = Phrases.rule(baseline.figures().values());
    return proposed.equals(current)
        ? "Machines take parts "
            + current
            + ", now and after."
            + (setup.workingTime() == null
                ? ""
                : " If your floor has another rule, give it in the setting dispatch.")
        : "Machines must take parts "
            + proposed
            + ". Now they take them "
            + current
            + ", and the figures include that change.";
  }
}
