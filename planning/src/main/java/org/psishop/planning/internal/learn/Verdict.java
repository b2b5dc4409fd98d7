package org.psishop.planning.internal.learn;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.text.internal.Formats;

/**
 * Says in plain words whether a learned model can be acted on.
 *
 * @param reasons why it is not good
 */
public record Verdict(@JsonIgnore Caveats.Fit grade, String text, List<String> reasons) {
  /** Fewer orders cannot make a good fit. */
  private static final int ENOUGH_ORDERS = 50;

  // The largest errors of a good fit.
  private static final double GOOD_MEAN = 0.10;
  private static final double GOOD_BUSY_SHARE = 0.05;

  @JsonProperty
  public String fit() {
    return grade.name().toLowerCase(Locale.ROOT);
  }

  /** The worst of all checks decides. */
  static Verdict of(Fit fit, LearnResult.@Nullable Prediction prediction) {
    List<Check> checks =
        new ArrayList<>(
            List.of(
                Check.of(
                    fit.meanFlowTime().error(),
                    GOOD_MEAN,
                    0.25,
                    "The replay's mean flow time is %s off."),
                Check.of(
                    fit.medianFlowTime().error(),
                    0.15,
                    0.35,
                    "The replay's median flow time is %s off."),
                Check.of(
                    fit.busyShareError(),
                    GOOD_BUSY_SHARE,
                    0.10,
                    "A machine's busy share is off by %s of the time."),
                Check.of(
                    fit.explainedBy().given(),
                    0.5,
                    1,
                    "%s of the flow time is waits that the model copies and cannot explain. No"
                        + " release setting shortens those.")));
    if (prediction != null)
      checks.add(
          Check.of(
              prediction.model().errorOfMean(),
              0.25,
              0.5,
              "On orders that it had not seen, its mean flow time is %s off."));
    if (prediction == null || fit.orders() < ENOUGH_ORDERS)
      checks.add(new Check(Caveats.Fit.FAIR, "The log has too few orders to test the model well."));
    Caveats.Fit grade =
        checks.stream().map(Check::grade).max(Comparator.naturalOrder()).orElseThrow();
    return new Verdict(
        grade,
        textOf(grade),
        checks.stream()
            .filter(check -> check.grade != Caveats.Fit.GOOD)
            .sorted(Comparator.comparing(Check::grade).reversed())
            .map(Check::reason)
            .toList());
  }

  /** The worse of a replay's two main errors, as a multiple of what a good fit allows. */
  static double misfit(Fit fit) {
    return Math.max(
        Math.abs(fit.meanFlowTime().error()) / GOOD_MEAN, fit.busyShareError() / GOOD_BUSY_SHARE);
  }

  private static String textOf(Caveats.Fit grade) {
    return switch (grade) {
      case GOOD -> "The fit is good: the model behaves as the floor did, and you can tune on it.";
      case FAIR ->
          "The fit is fair: use the model to compare settings, but not for exact dates or savings.";
      case POOR -> "The fit is poor: do not act on this model until you have corrected it.";
    };
  }

  private record Check(Caveats.Fit grade, String reason) {
    static Check of(double error, double good, double fair, String reason) {
      double size = Math.abs(error);
      return new Check(
          size <= good ? Caveats.Fit.GOOD : size <= fair ? Caveats.Fit.FAIR : Caveats.Fit.POOR,
          reason.replace("%s", Formats.percent(size)));
    }
  }
}
