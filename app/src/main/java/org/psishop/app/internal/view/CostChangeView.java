package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.SimulateResult;

/** Shows a what-if on the long-run cost, with each difference first. */
public final class CostChangeView {
  private CostChangeView() {}

  public static View of(SimulateResult result) {
    View view = new View();
    Grid cases =
        Grid.of(
            "On the same order books",
            "case",
            "cost per " + Phrases.unit(result.setup()),
            "holding",
            "backlog",
            "on time");
    int decimals = Formats.decimalsFor(result.figures().cost().mean());
    for (SimulateResult.Case own : result.cases()) {
      Figures.Cost cost = own.figures().cost();
      cases.add(
          own.name(),
          ViewFragments.cost(cost),
          Formats.fixed(cost.holding(), decimals),
          Formats.fixed(cost.backlog(), decimals),
          Formats.percent(own.figures().onTime()));
      result.cases().stream()
          .filter(other -> other.name().equals(own.against()))
          .findFirst()
          .ifPresent(
              other ->
                  view.decision(difference(own, other, result.setup()))
                      .text("With " + own.name() + ", against " + other.name() + "."));
    }
    return view.warnings(result.warnings())
        .table(cases)
        .text(Phrases.measuredOn(result.figures().cost(), result.setup()));
  }

  private static String difference(
      SimulateResult.Case own, SimulateResult.Case other, Setup setup) {
    CostDifference increase = requireNonNull(own.difference());
    boolean isDearer = increase.amount().mean() >= 0;
    CostDifference size = isDearer ? increase : increase.negated();
    String verdict = isDearer ? "Dearer by " : "Cheaper by ";
    return (size.surelyPositive()
            ? verdict
            : "No clear difference: " + verdict.toLowerCase(Locale.ROOT))
        + Phrases.amount(size, other.figures().cost().mean(), setup)
        + ". On time goes from "
        + Formats.percent(other.figures().onTime())
        + " to "
        + Formats.percent(own.figures().onTime())
        + ".";
  }
}
