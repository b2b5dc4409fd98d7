package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HttpResponseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.Report;
import org.psishop.app.internal.view.TuneView;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Warning;
import org.psishop.tuning.internal.search.SearchPlan;

/** Runs one tuning on a thread of its own. A cancelled one ends with its best settings so far. */
final class Job {
  final Upload upload;
  private final String scenarioId;
  private final Thread thread;
  private volatile boolean cancelled;
  private volatile String phase = "Starting";
  private volatile double share;
  private volatile @Nullable Finished finished;
  private volatile @Nullable String failure;

  record Finished(Tuner.Tuned tuned, Report report) {}

  record Status(
      String id,
      String scenario,
      String state,
      String phase,
      double share,
      @Nullable String error,
      @Nullable JsonNode result) {}

  /** Throws if the request does not fit the scenario. */
  Job(Upload upload, String scenarioId, JobRequest request, int threads) {
    this.upload = upload;
    this.scenarioId = scenarioId;
    Scenario scenario = request.withTarget(upload.scenario());
    Sampling sampling =
        new Sampling(requireNonNullElse(request.seed(), 1L), threads, Engine.KERNEL, null);
    SearchPlan plan = request.plan(scenario, sampling);
    Tuner tuner = new Tuner(scenario, plan, sampling, this::keepGoing);
    thread = new Thread(() -> run(tuner, request.arguments(upload, plan, sampling)), "psishop-job");
  }

  void start() {
    thread.start();
  }

  void cancel() {
    cancelled = true;
  }

  void join() throws InterruptedException {
    thread.join();
  }

  boolean isRunning() {
    return finished == null && failure == null;
  }

  Finished finished() {
    Finished done = finished;
    if (done == null)
      throw new HttpResponseException(
          409,
          failure == null ? "This job is still running." : "This job failed, and has no result.");
    return done;
  }

  Status status(String id) {
    Finished done = finished;
    if (done == null)
      return new Status(
          id, scenarioId, failure == null ? "running" : "failed", phase, share, failure, null);
    return new Status(
        id,
        scenarioId,
        done.tuned.result().effort().interrupted() ? "cancelled" : "done",
        phase,
        1,
        null,
        Json.document(done.tuned.result()));
  }

  private void run(Tuner tuner, List<String> arguments) {
    try {
      Tuner.Tuned tuned =
          tuner
              .tune()
              .withWarningsFirst(
                  upload.overview().warnings().stream()
                      .filter(warning -> warning.kind().equals(Warning.INPUT))
                      .toList());
      finished = new Finished(tuned, TuneView.report(tuned, arguments));
    } catch (RuntimeException | OutOfMemoryError e) {
      failure =
          e instanceof InputException refusal
              ? CommandLineAdvice.of(refusal).getMessage()
              : e.toString();
    }
  }

  private boolean keepGoing(String now, double done) {
    phase = now;
    share = done;
    return !cancelled;
  }
}
