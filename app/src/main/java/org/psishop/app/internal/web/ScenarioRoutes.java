package org.psishop.app.internal.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.RecentItems;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.Html;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.files.ScenarioCheck;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.Overview;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tuning.internal.Internals;

/** Takes in scenarios, and says what was understood. */
final class ScenarioRoutes {
  private final RecentItems<Upload> uploads = new RecentItems<>("scenario", upload -> true);

  private record Understood(
      String id,
      Overview overview,
      String html,
      List<String> notes,
      List<ScenarioReader.Unmapped> unmapped) {}

  private record Refused(
      String error,
      List<InputError> errors,
      List<String> notes,
      List<ScenarioReader.Unmapped> unmapped) {}

  ScenarioRoutes(Javalin app) {
    app.get(
        "/api/examples",
        context -> Requests.answer(context, Map.of("examples", ScenarioFiles.EXAMPLES)));
    app.get(
        "/api/template.csv",
        context ->
            Requests.download(
                context, "products.csv", Spreadsheets.csv(template("example-2").get(0))));
    app.get(
        "/api/template.xlsx",
        context -> Requests.download(context, "plant.xlsx", Spreadsheets.xlsx(template("plant"))));
    app.get(
        "/api/order-list.csv",
        context ->
            Requests.download(
                context,
                "order-list.csv",
                ScenarioFiles.example(ScenarioFiles.ORDER_LIST).sources().get(0).bytes()));
    app.post("/api/scenarios", this::create);
    app.get("/api/scenarios/{id}", context -> describe(context, context.pathParam("id")));
  }

  Upload get(String id) {
    return uploads.get(id);
  }

  /** One at a time, because reading the largest upload takes much of the heap. */
  private synchronized void create(Context context) {
    ScenarioFiles scenarioFiles =
        scenarioFiles(Requests.uploads(context, "files"), context.formParam("example"));
    List<Map.Entry<String, String>> columns = Requests.pairs(context, "column");
    List<Map.Entry<String, String>> settings = Requests.pairs(context, "set");
    List<String> notes = new ArrayList<>();
    ScenarioReader reader = Upload.reader(columns, settings, notes::add);
    try {
      Scenario scenario = reader.read(scenarioFiles);
      List<String> warnings = CommandLineAdvice.warningsOf(reader);
      Overview overview = Internals.behind(ScenarioCheck.of(scenario, warnings), Overview.class);
      Upload upload =
          new Upload(
              scenarioFiles,
              columns,
              settings,
              scenario,
              warnings,
              overview,
              notes,
              reader.unmapped());
      describe(context.status(201), uploads.put(upload));
    } catch (InputException e) {
      InputException refusal = CommandLineAdvice.of(e);
      Requests.answer(
          context.status(422),
          new Refused(
              String.valueOf(refusal.getMessage()), refusal.errors(), notes, reader.unmapped()));
    }
  }

  private void describe(Context context, String id) {
    Upload upload = uploads.get(id);
    Requests.answer(
        context,
        new Understood(
            id,
            upload.overview(),
            Html.of(PlanningViews.of(upload.overview())),
            upload.notes(),
            upload.unmapped()));
  }

  static ScenarioFiles scenarioFiles(List<Source> files, @Nullable String example) {
    if (files.isEmpty() == (example == null))
      throw new InputException("", "give either files or an example");
    if (example != null) return ScenarioFiles.example(example);
    return new ScenarioFiles(files.size() == 1 ? files.get(0).stem() : "my-shop", files, List.of());
  }

  private static List<Grid> template(String example) {
    return ScenarioTables.of(ScenarioReader.silent().read(ScenarioFiles.example(example)));
  }
}
