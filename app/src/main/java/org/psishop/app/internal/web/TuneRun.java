package org.psishop.app.internal.web;

import java.util.List;
import org.psishop.app.internal.view.Report;
import org.psishop.app.internal.view.TuneView;
import org.psishop.study.Study;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.Tuner;

/** Holds a finished tuning, with its report. */
record TuneRun(Tuner.Tuned tuned, Report report) {
  /** Tunes. The report shows the arguments as the command line that repeats it. */
  static TuneRun of(Study study, List<String> arguments) {
    Tuner.Tuned tuned = Internals.behind(study.tune(), Tuner.Tuned.class);
    return new TuneRun(tuned, TuneView.report(tuned, arguments));
  }
}
