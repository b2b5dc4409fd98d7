package org.psishop.app.internal.web;

import java.util.List;
import java.util.stream.Stream;
import org.psishop.app.internal.view.Report;
import org.psishop.app.internal.view.TuneView;
import org.psishop.study.Study;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.Tuner;

/** Prepares one tuning, and runs it as the command {@code tune} does. */
final class TuneRun {
  private final Study study;
  private final List<String> options;

  record Finished(Tuner.Tuned tuned, Report report) {}

  /** Throws if the request does not fit the scenario, so that no task is started in vain. */
  TuneRun(Study study, JobRequest request) {
    this.study = study;
    options = request.arguments(study.budget());
  }

  /** The report's command line starts with the given arguments. */
  Finished run(List<String> arguments) {
    Tuner.Tuned tuned = Internals.behind(study.tune(), Tuner.Tuned.class);
    return new Finished(
        tuned,
        TuneView.report(tuned, Stream.concat(arguments.stream(), options.stream()).toList()));
  }
}
