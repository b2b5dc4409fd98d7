package org.psishop.app.internal.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.psishop.research.internal.StudyOutput;

/** Builds the views of a comparison of methods, or of one of the paper's tables. */
public final class StudyOutputView {
  private StudyOutputView() {}

  public static View summary(StudyOutput output) {
    View view = new View().heading(output.title());
    output.tables().forEach(view::table);
    return view.text(output.statements()).warnings(output.warnings());
  }

  public static Report report(StudyOutput output, List<String> arguments, long seed) {
    View view = new View().warnings(output.warnings()).text(output.statements());
    output.tables().forEach(view::table);
    if (output.json().has("scenarios")) addComparison(view, output.json());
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

  private static void addComparison(View view, JsonNode result) {
    boolean hasIntervals = result.at("/scenarios/0/methods/0/cost/half_width").isNumber();
    String intervals = hasIntervals ? ", with 95% intervals over runs" : "";
    view.heading("Results");
    if (result.has("table4"))
      view.chart("bookCosts", "Part 1: cost on the one order book of each run" + intervals);
    view.chart(
        "finalCosts",
        (result.has("table4") ? "Part 2: expected cost" : "Each method's result") + intervals);
    view.heading("Progress")
        .chart("methodCurves", "Each method's recommendation along its runs" + intervals);
    if (result.path("solvability").isEmpty()) return;
    view.chart(
        "areas",
        "Area under the progress curve, mean over scenarios" + intervals + ". Lower is better");
    view.heading("Solvability")
        .chart("solvability", "The share of runs solved, over all scenarios. Higher is better");
  }
}
