package org.psishop.app.internal.view;

import java.util.List;
import org.psishop.research.internal.StudyOutput;

/** Builds the views of a comparison of methods, or of one of the paper's tables. */
public final class StudyOutputView {
  private StudyOutputView() {}

  public static View summary(StudyOutput output) {
    View view = new View().heading(output.title());
    output.tables().forEach(view::table);
    return view.text(output.statements());
  }

  public static Report report(StudyOutput output, List<String> arguments, long seed) {
    View view = new View().text(output.statements());
    output.tables().forEach(view::table);
    if (output.json().has("scenarios")) {
      view.heading("Results").chart("finalCosts", "Cost by method, with 95% intervals over runs");
      view.heading("Progress")
          .chart("methodCurves", "Cost of each method's recommendation, with 95% bands over runs");
    }
    if (!output.json().path("level_sets").isEmpty()) {
      view.heading("Inside psi-classic")
          .text(
              "The first iteration of the first run. Dots are the sampled level sets. Lines are the"
                  + " fitted curves, extended to the level at which the measure vanishes: the"
                  + " forecast of the optimum.")
          .chart("levelSets", "Measure and centroid of the level sets");
    }
    return Report.of(output.title(), view, output.json(), arguments, seed);
  }
}
