package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.app.internal.store.OpenOrdersFile;
import org.psishop.app.internal.store.Results;
import org.psishop.app.internal.store.ShopSettings;
import org.psishop.app.internal.store.Storage;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.app.internal.view.PageBlock;
import org.psishop.app.internal.view.PlanPage;
import org.psishop.app.internal.view.PlanView;
import org.psishop.app.internal.view.QuoteView;
import org.psishop.planning.internal.changes.ChangeText;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.DayPlanner;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.planning.internal.quote.QuoteResult;
import org.psishop.planning.internal.quote.Quoter;
import org.psishop.planning.internal.release.DailyRelease;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;

/** Takes in a shop's open orders, and plans, quotes and answers what-ifs from them. */
final class PlanRoutes {
  private static final double USUAL_CONFIDENCE = 0.9;

  private final Storage storage;
  private final ShopAnswers answers;
  private final int threads;

  /** The request is kept so that what-ifs and quotes can rest on the same options. */
  private record Planned(
      JsonNode result,
      PlanPage page,
      PlanRequest request,
      List<ScenarioReader.Unmapped> unmapped) {}

  private record Quoted(JsonNode result, List<PageBlock> blocks) {}

  PlanRoutes(Javalin app, Storage storage, ShopAnswers answers, int threads) {
    this.storage = storage;
    this.answers = answers;
    this.threads = threads;
    app.post(ShopRoutes.SHOP + "/open-orders", this::saveOrders);
    app.post(ShopRoutes.SHOP + "/plans", this::plan);
    app.post(ShopRoutes.SHOP + "/what-if", this::whatIf);
    app.post(ShopRoutes.SHOP + "/quote", this::quote);
  }

  private void saveOrders(Context context) {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    Source orders = Requests.upload(context, "orders").orElse(null);
    String now = requireNonNullElse(context.formParam("now"), "").strip();
    if (now.isEmpty()) throw new InputException("option 'now'", "is missing");
    new OpenOrdersFile(shop).save(orders, now);
    answers.answer(context, shop);
  }

  /**
   * A plan's folder has copies of its orders and settings, because the shop's own change from day
   * to day.
   */
  private void plan(Context context) throws IOException {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    PlanRequest request = Requests.json(context, PlanRequest.class);
    if (!request.changes().equals(ChangeText.NONE))
      throw new InputException("request", "a plan takes no changes; ask for a what-if");
    Results results = new Results(shop, Results.PLANS);
    String fingerprint = results.fingerprint();
    ScenarioReader reader = ScenarioReader.silent();
    Requests.offeringColumns(
        context,
        reader::unmapped,
        () -> {
          Map<String, byte[]> files = new LinkedHashMap<>();
          Stream.concat(
                  new OpenOrdersFile(shop).about().map(OpenOrdersFile.About::path).stream(),
                  Stream.of(ShopSettings.PARAMETERS))
              .flatMap(path -> shop.file(path).stream())
              .forEach(file -> files.put(fileName(file.name()), file.bytes()));
          Morning morning = request.morning(shop, reader);
          DayPlan plan =
              DayPlanner.plan(morning, List.of(), Requests.sampling(request.seed(), threads));
          files.put(
              "release.csv",
              Spreadsheets.csv(
                  DailyRelease.decide(morning.open(), morning.policy(), morning.firstDay())
                      .table()));
          Planned planned =
              new Planned(Json.document(plan), PlanPage.of(plan), request, reader.unmapped());
          results.add(
              folder -> {
                List<String> arguments =
                    request.arguments(shop, path -> folder + "/" + fileName(path));
                PlanView.FILES.forEach(
                    name -> files.put(name, new PlanView(plan).file(name, arguments)));
                return files;
              },
              planned,
              fingerprint);
          Requests.answer(context.status(201), planned);
        });
  }

  /** Nothing is stored, so a file is made by planning again on the same luck. */
  private void whatIf(Context context) throws IOException {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    PlanRequest request = Requests.json(context, PlanRequest.class);
    String file = context.queryParam("file");
    if (file != null && !PlanView.FILES.contains(file))
      throw new InputException("file", "must be one of " + Names.list(PlanView.FILES));
    if (request.changes().equals(ChangeText.NONE))
      throw new InputException("", "Nothing is changed. Add a change first.");
    Morning morning = request.morning(shop, ScenarioReader.silent());
    DayPlan plan =
        DayPlanner.plan(
            morning,
            request.changes().read(morning.open()),
            Requests.sampling(request.seed(), threads));
    if (file == null)
      Requests.answer(
          context, new Planned(Json.document(plan), PlanPage.of(plan), request, List.of()));
    else
      Requests.download(
          context, file, new PlanView(plan).file(file, request.arguments(shop, path -> path)));
  }

  private void quote(Context context) throws IOException {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    PlanRequest request = Requests.json(context, PlanRequest.class);
    String product = request.product();
    if (product == null) throw new InputException("option 'product'", "is missing");
    Morning morning = request.morning(shop, ScenarioReader.silent());
    String by = request.by();
    QuoteResult quote =
        Quoter.quote(
            morning,
            new Quoter.Request(
                product,
                request.quantity(),
                requireNonNullElse(request.confidence(), USUAL_CONFIDENCE),
                by == null ? null : ChangeText.deadline(by, morning.open())),
            request.changes().read(morning.open()),
            Requests.sampling(request.seed(), threads));
    Requests.answer(context, new Quoted(Json.document(quote), PageBlock.of(QuoteView.of(quote))));
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
