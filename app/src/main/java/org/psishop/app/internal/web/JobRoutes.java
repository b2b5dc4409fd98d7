package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.RecentItems;
import org.psishop.app.internal.view.Html;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.app.internal.view.Report;
import org.psishop.app.internal.view.SimulateView;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.planning.internal.release.DailyRelease;
import org.psishop.planning.internal.release.ReleaseList;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tuning.internal.ShopChange;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.WhatIf;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.SimulateResult;

/** Starts, follows and cancels tunings, and works with their results. */
final class JobRoutes {

  /**
   * An edit is measured on the validation's replications divided by this, so that the answer comes
   * at once.
   */
  private static final int EDIT_DIVISOR = 4;

  private final RecentItems<Job> jobs = new RecentItems<>("job", job -> !job.task.isRunning());
  private final ScenarioRoutes scenarios;
  private final Tasks tasks;
  private final int threads;

  private record Shown(String html, JsonNode data) {}

  private record Edited(
      Figures.Cost cost,
      @Nullable Double onTime,
      @Nullable CostDifference difference,
      String text) {}

  private record Listed(String html, List<String> notes) {}

  JobRoutes(Javalin app, ScenarioRoutes scenarios, Tasks tasks, int threads) {
    this.tasks = tasks;
    this.scenarios = scenarios;
    this.threads = threads;
    app.post("/api/jobs", context -> start(context, Requests.json(context, JobRequest.class)));
    app.get("/api/jobs/{id}", this::status);
    app.post(
        "/api/jobs/{id}/cancel",
        context -> {
          job(context).task.cancel();
          status(context);
        });
    app.get(
        "/api/jobs/{id}/view",
        context -> {
          Report report = job(context).finished().report();
          Requests.answer(context, new Shown(Html.of(report.view()), report.data()));
        });
    app.post("/api/jobs/{id}/what-if", this::whatIf);
    app.post("/api/jobs/{id}/release", this::release);
    TuneFiles.NAMES.forEach(
        name -> app.get("/api/jobs/{id}/" + name, context -> download(context, name)));
  }

  private void start(Context context, JobRequest request) {
    if (request.scenario() == null)
      throw new InputException(
          "scenario", "is missing; give the id that /api/scenarios answered with");
    Job job = new Job(scenarios.get(request.scenario()), request.scenario(), request, threads);
    tasks.start(job.task, job::run);
    String id = jobs.put(job);
    Requests.answer(context.status(202), job.status(id));
  }

  private void status(Context context) {
    Requests.answer(context, job(context).status(context.pathParam("id")));
  }

  private void download(Context context, String name) {
    TuneRun done = job(context).finished();
    Map<String, byte[]> files = TuneFiles.of(List.of(name), done.tuned(), done::report);
    Requests.download(context, name, requireNonNull(files.get(name)));
  }

  private void whatIf(Context context) throws IOException {
    Tuner.Tuned tuned = job(context).finished().tuned();
    Evaluator evaluator = tuned.evaluator();
    Policy best = tuned.result().tuned().policy();
    Policy edited =
        ScenarioReader.silent()
            .readParameters(
                new Source("settings", Requests.body(context)), evaluator.scenario().shop(), best);
    Evaluator quick =
        evaluator.withReplications(Math.max(2, evaluator.replications() / EDIT_DIVISOR));
    List<WhatIf.Named> both =
        List.of(new WhatIf.Named("tuned", best), new WhatIf.Named("edited", edited));
    SimulateResult.Case result = WhatIf.run(quick, both, ShopChange.NONE).cases().get(1);
    Requests.answer(
        context,
        new Edited(
            result.figures().cost(),
            result.figures().onTime(),
            result.difference(),
            SimulateView.againstTuned(result, evaluator.setup())));
  }

  private void release(Context context) {
    Job job = job(context);
    Policy policy = job.finished().tuned().result().tuned().policy();
    List<Source> files = Requests.uploads(context, "orders");
    if (files.size() != 1) throw new InputException("orders", "give one file of open orders");
    List<String> notes = new ArrayList<>();
    List<Map.Entry<String, String>> columns =
        Stream.concat(job.upload.columns().stream(), Requests.pairs(context, "column").stream())
            .toList();
    OpenOrders open =
        Upload.reader(columns, job.upload.settings(), notes::add)
            .readOpen(
                job.upload.scenarioFiles(),
                files.get(0),
                requireNonNullElse(context.formParam("now"), ""));
    ReleaseList list =
        DailyRelease.decide(open, policy, job.upload.scenario().shop().calendar().start());
    notes.removeAll(job.upload.notes());
    if ("csv".equals(context.queryParam("format")))
      Requests.download(context, "release.csv", Spreadsheets.csv(list.table()));
    else Requests.answer(context, list, new Listed(Html.of(PlanningViews.of(list)), notes));
  }

  private Job job(Context context) {
    return jobs.get(context.pathParam("id"));
  }
}
