package org.psishop.app.internal.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.psishop.app.internal.store.Results;
import org.psishop.app.internal.store.ShopSettings;
import org.psishop.app.internal.store.Storage;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.PageBlock;
import org.psishop.app.internal.view.PageWording;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.study.RankedPolicies;
import org.psishop.study.Study;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.result.Ranking;

/**
 * Tunes a shop, or ranks the policies for it, in the background. A shop has one search at a time.
 */
final class TuneRoutes {
  private final Storage storage;
  private final Tasks tasks;
  private final int threads;
  private final Map<String, Task> searches = new ConcurrentHashMap<>();

  TuneRoutes(Javalin app, Storage storage, Tasks tasks, int threads) {
    this.storage = storage;
    this.tasks = tasks;
    this.threads = threads;
    app.post(ShopRoutes.SHOP + "/tunings", this::tune);
    app.post(ShopRoutes.SHOP + "/rankings", this::rank);
    app.get(
        ShopRoutes.SHOP + "/search", context -> Requests.answer(context, search(context).status()));
    app.post(
        ShopRoutes.SHOP + "/search/cancel",
        context -> {
          search(context).cancel();
          Requests.answer(context, search(context).status());
        });
  }

  Optional<Task.Status> statusOf(StoredShop shop) {
    return Optional.ofNullable(searches.get(shop.name())).map(Task::status);
  }

  /** A search that went on could leave its result with a later shop of the same name. */
  synchronized void forget(StoredShop shop) {
    refuseIfRunning(shop);
    searches.remove(shop.name());
  }

  private void tune(Context context) throws IOException {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    Results results = new Results(shop, Results.TUNINGS);
    String fingerprint = results.fingerprint();
    ScenarioReader reader = ScenarioReader.silent();
    Scenario scenario = reader.read(shop.files());
    KeptSettings kept = new ShopSettings(shop).kept(reader, scenario);
    Optional<Source> keep = shop.file(ShopSettings.KEEP);
    List<String> arguments = shop.arguments("tune");
    String next = Results.TUNINGS + "/" + Results.nextAfter(shop.list(Results.TUNINGS));
    if (keep.isPresent()) arguments.addAll(List.of("--keep", shop.argument(next + "/keep.csv")));
    Task task = new Task(PageWording::of);
    JobRequest request = Requests.json(context, JobRequest.class);
    Study study = request.study(scenario, CommandLineAdvice.warningsOf(reader), kept, threads);
    arguments.addAll(request.arguments(study));
    start(
        context,
        shop,
        task,
        () -> {
          TuneRun done = TuneRun.of(study.watch(task), arguments);
          Map<String, byte[]> files = TuneFiles.of(TuneFiles.NAMES, done.tuned(), done::report);
          keep.ifPresent(file -> files.put("keep.csv", file.bytes()));
          results.add(folder -> files, ReportPage.of(done.report()), fingerprint);
        });
  }

  /** Every policy is tuned under one dispatch rule: the request's, or else today's. */
  private void rank(Context context) throws IOException {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    JobRequest request = Requests.json(context, JobRequest.class);
    Results results = new Results(shop, Results.RANKINGS);
    String fingerprint = results.fingerprint();
    ScenarioReader reader = ScenarioReader.silent();
    Scenario scenario = reader.read(shop.files());
    Study study =
        request.study(scenario, CommandLineAdvice.warningsOf(reader), KeptSettings.NONE, threads);
    Task task = new Task(PageWording::of);
    start(
        context,
        shop,
        task,
        () -> {
          RankedPolicies ranked =
              study.watch(task).rank(List.of(), List.of(request.rule(scenario)));
          Ranking ranking = Internals.behind(ranked, Ranking.class);
          results.add(
              folder -> TuneFiles.of(scenario, ranking),
              new ReportPage(PageBlock.of(PlanningViews.of(ranking)), Json.document(ranking)),
              fingerprint);
        });
  }

  private synchronized void start(Context context, StoredShop shop, Task task, Runnable work) {
    refuseIfRunning(shop);
    tasks.start(task, work);
    searches.put(shop.name(), task);
    Requests.answer(context.status(202), task.status());
  }

  private void refuseIfRunning(StoredShop shop) {
    Task last = searches.get(shop.name());
    if (last != null && last.isRunning())
      throw new HttpResponseException(
          409, "This shop is being tuned. Wait for that, or cancel it.");
  }

  private Task search(Context context) {
    Task task = searches.get(StoredShop.in(storage, context.pathParam("shop")).name());
    if (task == null)
      throw new HttpResponseException(404, "This shop has had no search since psishop started.");
    return task;
  }
}
