package org.psishop.app.internal.view;

import java.util.List;
import org.psishop.research.internal.StudyOutput;

/** A comparison, or one of the paper's tables. */
public final class StudyOutputView {
  private StudyOutputView() {}

  public static View summary(StudyOutput publication) {
    View view = new View().heading(publication.title());
    publication.tables().forEach(view::table);
    return view.text(publication.statements());
  }

  public static Report report(StudyOutput publication, List<String> arguments, long seed) {
    View view = new View().text(publication.statements());
    publication.tables().forEach(view::table);
    if (publication.json().has("scenarios")) {
      view.heading("Results").chart("finalCosts", "Cost by method, with 95% intervals over runs");
      view.heading("Progress")
          .chart("methodCurves", "Cost of each method's recommendation, with 95% bands over runs");
    }
    if (!publication.json().path("level_sets").isEmpty()) {
      view.heading("Inside psi-classic")
          .text(
              "The first iteration of the first run. Dots are the sampled level sets. Lines are the"
                  + " fitted curves, extended to the level at which the measure vanishes: the"
                  + " forecast of the optimum.")
          .chart("levelSets", "Measure and centroid of the level sets");
    }
    return Report.of(publication.title(), view, publication.json(), arguments, seed);
  }
}
