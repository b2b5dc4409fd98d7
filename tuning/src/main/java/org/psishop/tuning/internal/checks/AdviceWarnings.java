package org.psishop.tuning.internal.checks;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.evaluation.Forecast;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.Ratio;
import org.psishop.tuning.internal.result.Expected;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.TuneResult;

/**
 * Warns a planner when tuned settings save nothing, miss an on-time target, or make more orders
 * late.
 */
public final class AdviceWarnings {
  private AdviceWarnings() {}

  public static List<Warning> of(TuneResult result, Forecast advised) {
    Service service = result.service();
    return Stream.of(
            service == null
                ? Optional.<Warning>empty()
                : missed(service, result.rejected() != null),
            onTimeFalls(result, advised),
            noSaving(result),
            service == null || service.asToday()
                ? Optional.<Warning>empty()
                : undecided(service, result.setup()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Warning> noSaving(TuneResult result) {
    boolean isPriceOfTargets = result.service() != null && result.rejected() == null;
    if (isPriceOfTargets || result.baseline().saving().surelyPositive()) return Optional.empty();
    return Optional.of(
        new Warning(
            "no_saving",
            List.of(),
            "Nothing was found that clearly beats "
                + result.baseline().label()
                + ". A larger budget"
                + (result.setup().history() == null
                    ? " or wider ranges"
                    : ", wider ranges or a longer order history")
                + " may change that."));
  }

  /** The products that fall furthest come first. */
  private static Optional<Warning> onTimeFalls(TuneResult result, Forecast advised) {
    OutcomeStatistics current = advised.ofBaseline().statistics();
    OutcomeStatistics proposed = advised.statistics();
    Expected before = result.baseline().expected();
    Expected after = result.expected();
    List<Fall> falls =
        IntStream.range(0, after.products().size())
            .mapToObj(
                p ->
                    Fall.of(
                        after.products().get(p).product(),
                        before.products().get(p).onTime(),
                        after.products().get(p).onTime(),
                        proposed.onTime(p).minus(current.onTime(p))))
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(fall -> fall.to - fall.from))
            .toList();
    Optional<Fall> shop =
        Fall.of(
            "the shop", before.onTime(), after.onTime(), proposed.onTime().minus(current.onTime()));
    if (shop.isEmpty() && falls.isEmpty()) return Optional.empty();
    String named =
        Stream.concat(shop.stream(), falls.stream().limit(3))
            .map(Fall::text)
            .collect(joining(", "));
    boolean askedFor = result.service() != null && result.service().asToday();
    return Optional.of(
        new Warning(
            "on_time_falls",
            falls.stream().map(Fall::name).toList(),
            "Fewer orders will be on time: "
                + named
                + (falls.size() > 3 ? ", and " + (falls.size() - 3) + " more" : "")
                + "."
                + (askedFor ? "" : " To avoid that, tune with --on-time today.")));
  }

  private record Fall(String name, double from, double to) {
    /** A fall counts if it is large enough to matter, and more than the noise of the simulation. */
    static Optional<Fall> of(
        String name, @Nullable Interval before, @Nullable Interval after, Ratio measured) {
      return before != null
              && after != null
              && after.mean() < before.mean() - Targets.NO_WORSE
              && measured.value() < -Targets.NO_WORSE
              && measured.interval().surelyBelow(0)
          ? Optional.of(new Fall(name, before.mean(), after.mean()))
          : Optional.empty();
    }

    String text() {
      return name + " from " + Formats.percent(from) + " to " + Formats.percent(to);
    }
  }

  private static Optional<Warning> missed(Service service, boolean kept) {
    return targetWarning(
        "target_missed",
        service.with(Service.Verdict.MISSED),
        "No settings were found that meet every on-time target. "
            + (kept ? "Those kept reach: " : "The best reached: "));
  }

  private static Optional<Warning> undecided(Service service, Setup setup) {
    return targetWarning(
        "target_undecided",
        service.with(Service.Verdict.UNDECIDED),
        setup.history() == null
            ? "Too close to the target to tell: "
            : "A history of "
                + setup.history().length()
                + " cannot tell whether these will reach their target: ");
  }

  /** The targets that fall furthest short come first. */
  private static Optional<Warning> targetWarning(
      String kind, List<Service.Target> targets, String before) {
    if (targets.isEmpty()) return Optional.empty();
    List<String> figures =
        targets.stream()
            .sorted(Comparator.comparingDouble(target -> target.onTime().mean() - target.target()))
            .map(
                target ->
                    target.product()
                        + " "
                        + target.onTime().percent(1)
                        + " for "
                        + Formats.percent(target.target()))
            .toList();
    return Optional.of(
        new Warning(
            kind,
            targets.stream().map(Service.Target::product).toList(),
            before + Names.list(figures) + "."));
  }
}
