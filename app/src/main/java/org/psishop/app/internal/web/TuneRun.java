package org.psishop.app.internal.web;

import java.util.List;
import java.util.stream.Stream;
import org.psishop.app.internal.view.Report;
import org.psishop.app.internal.view.TuneView;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.Frontiers;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Warning;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/** Prepares one tuning, and runs it as the command {@code tune} does. */
final class TuneRun {
  private final JobRequest request;
  private final Progress progress;
  private final Scenario scenario;
  private final Sampling sampling;
  private final SearchPlan plan;
  private final Tuner tuner;

  record Finished(Scenario scenario, Tuner.Tuned tuned, Report report) {}

  /** Throws if the request does not fit the scenario. */
  TuneRun(Scenario given, JobRequest request, KeptSettings kept, int threads, Progress progress) {
    this.request = request;
    this.progress = progress;
    scenario = request.applyTo(given);
    sampling = Requests.sampling(request.seed(), threads);
    plan = request.plan(scenario, kept, sampling);
    tuner = new Tuner(scenario, plan, sampling, progress);
  }

  /** The report's command line starts with the given arguments. */
  Finished run(List<Warning> ofInput, List<String> arguments) {
    Tuner.Tuned plain = tuner.tune().withWarningsFirst(ofInput);
    Tuner.Tuned tuned = request.frontier() ? Frontiers.addTo(plain, plan, progress) : plain;
    return new Finished(
        scenario,
        tuned,
        TuneView.report(
            tuned,
            Stream.concat(arguments.stream(), request.arguments(plan, sampling).stream())
                .toList()));
  }
}
