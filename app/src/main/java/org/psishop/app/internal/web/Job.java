package org.psishop.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HttpResponseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.scenario.KeptSettings;
import org.psishop.study.Study;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.TuneResult;

/** Holds the tuning of an uploaded scenario, and then its result. */
final class Job {
  final Upload upload;
  final Task task = new Task(CommandLineAdvice::of);
  private final String scenarioId;
  private final Study study;
  private final List<String> arguments = new ArrayList<>(List.of("tune"));
  private volatile @Nullable TuneRun finished;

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
    study = request.study(upload.scenario(), upload.inputWarnings(), KeptSettings.NONE, threads);
    arguments.addAll(upload.arguments());
    arguments.addAll(request.arguments(study));
  }

  void run() {
    finished = TuneRun.of(study.watch(task), arguments);
  }

  TuneRun finished() {
    boolean isRunning = task.isRunning();
    TuneRun done = finished;
    if (done == null)
      throw new HttpResponseException(
          409, isRunning ? "This job is still running." : "This job failed, and has no result.");
    return done;
  }

  Status status(String id) {
    Task.Status now = task.status();
    if (!now.state().equals("done"))
      return new Status(id, scenarioId, now.state(), now.phase(), now.share(), now.error(), null);
    TuneResult result = finished().tuned().result();
    return new Status(
        id,
        scenarioId,
        result.effort().interrupted() ? "cancelled" : "done",
        now.phase(),
        1,
        null,
        Json.document(result));
  }
}
