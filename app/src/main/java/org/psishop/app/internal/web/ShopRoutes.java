package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psishop.app.internal.store.DiskStorage;
import org.psishop.app.internal.store.OpenOrdersFile;
import org.psishop.app.internal.store.Results;
import org.psishop.app.internal.store.SafeNames;
import org.psishop.app.internal.store.ShopExports;
import org.psishop.app.internal.store.Storage;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ExampleOpenOrders;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/**
 * Makes and removes shops, changes their tables and how these are read, and hands out their files.
 */
final class ShopRoutes {
  static final String SHOP = "/api/shops/{shop}";

  private final Storage storage;
  private final ShopAnswers answers;

  private record Listing(
      List<String> shops,
      boolean stored,
      List<String> examples,
      List<String> columns,
      List<String> rules) {}

  ShopRoutes(Javalin app, Storage storage, ShopAnswers answers, TuneRoutes tunings) {
    this.storage = storage;
    this.answers = answers;
    app.get("/api/shops", this::list);
    app.post("/api/shops", this::create);
    app.get(SHOP, context -> answers.answer(context, shop(context)));
    app.delete(
        SHOP,
        context -> {
          tunings.forget(shop(context));
          storage.remove(shop(context).name());
          list(context);
        });
    app.post(SHOP + "/files", this::addFiles);
    app.get(SHOP + "/files/<path>", this::download);
    app.delete(SHOP + "/files/<path>", this::removeFile);
    app.post(SHOP + "/reading", this::saveOptions);
    for (String kind : Results.KINDS)
      app.get(
          SHOP + "/" + kind + "/latest",
          context ->
              context
                  .contentType("application/json; charset=utf-8")
                  .result(new Results(shop(context), kind).page()));
  }

  private void list(Context context) {
    Requests.answer(
        context,
        new Listing(
            storage.shops(),
            storage instanceof DiskStorage,
            ScenarioFiles.EXAMPLES,
            ScenarioReader.columnLabels(),
            DispatchRule.all().stream().map(DispatchRule::name).toList()));
  }

  /**
   * Files with mistakes make a shop too, so that one of them can be replaced, or a column mapped.
   */
  private void create(Context context) {
    List<Source> uploads = Requests.uploads(context, "files");
    String example = context.formParam("example");
    ScenarioFiles given = ScenarioRoutes.scenarioFiles(uploads, example);
    Map<String, byte[]> files = byName(given.sources());
    String wanted = requireNonNullElse(context.formParam("name"), "");
    String name = SafeNames.ofShop(wanted.isBlank() ? given.name() : wanted);
    if (ShopExports.areExports(given.sources())) {
      StoredShop shop =
          new StoredShop(
              storage, storage.create(name, Map.of(SavedOptions.FILE, SavedOptions.NONE.bytes())));
      new ShopExports(shop).replace(files, example == null ? now() : ExampleOpenOrders.NOW);
      answers.answer(context.status(201), shop);
      return;
    }
    files.put(SavedOptions.FILE, SavedOptions.NONE.bytes());
    if (example != null)
      ExampleOpenOrders.of(given)
          .ifPresent(
              open ->
                  files.putAll(
                      OpenOrdersFile.laidOut(
                          new Source("example-open-orders.csv", open.bytes()),
                          ExampleOpenOrders.NOW)));
    answers.answer(context.status(201), new StoredShop(storage, storage.create(name, files)));
  }

  /** The moment that an export's orders are open at, until the planner gives another. */
  private static String now() {
    return Formats.text(LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES));
  }

  /**
   * A file takes the place of one with the same name, whatever its ending, or else of the one that
   * the request names.
   */
  private void addFiles(Context context) {
    StoredShop shop = shop(context);
    List<Source> uploads = Requests.uploads(context, "files");
    String replaced = context.formParam("replaces");
    if (uploads.isEmpty() || (replaced != null && uploads.size() > 1))
      throw new InputException("files", "give one file");
    ShopExports exports = new ShopExports(shop);
    boolean areNewTables =
        replaced == null && Collections.disjoint(byName(uploads).keySet(), shop.tableNames());
    if (areNewTables && !exports.paths().isEmpty() && ShopExports.areExports(uploads)) {
      exports.replace(byName(uploads), now());
      answers.answer(context, shop);
      return;
    }
    Map<String, byte[]> files =
        replaced == null
            ? byName(uploads)
            : Map.of(
                Source.stemOf(tableNamed(shop, replaced)) + SafeNames.endingOf(uploads.get(0)),
                uploads.get(0).bytes());
    shop.change(
        files,
        shop.tableNames().stream()
            .filter(
                old ->
                    !files.containsKey(old)
                        && files.keySet().stream().anyMatch(name -> haveOneStem(name, old)))
            .toList());
    answers.answer(context, shop);
  }

  private void removeFile(Context context) {
    StoredShop shop = shop(context);
    shop.change(Map.of(), List.of(tableNamed(shop, context.pathParam("path"))));
    answers.answer(context, shop);
  }

  private void saveOptions(Context context) throws IOException {
    StoredShop shop = shop(context);
    shop.write(
        Map.of(
            SavedOptions.FILE,
            SavedOptions.read(new Source("request", Requests.body(context))).bytes()));
    new ShopExports(shop).importAgain(now());
    answers.answer(context, shop);
  }

  private void download(Context context) {
    StoredShop shop = shop(context);
    String path = context.pathParam("path");
    boolean isOurs =
        shop.tableNames().contains(path)
            || new ShopExports(shop).paths().contains(path)
            || new OpenOrdersFile(shop).paths().contains(path)
            || Results.KINDS.stream().anyMatch(kind -> path.startsWith(kind + "/"));
    Requests.download(
        context,
        path.substring(path.lastIndexOf('/') + 1),
        Optional.of(path)
            .filter(own -> isOurs && SafeNames.staysInside(own))
            .flatMap(own -> storage.read(shop.name(), own))
            .orElseThrow(() -> noFile(path)));
  }

  private StoredShop shop(Context context) {
    return StoredShop.in(storage, context.pathParam("shop"));
  }

  private static Map<String, byte[]> byName(List<Source> sources) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Source source : sources) {
      String name = SafeNames.ofTable(source);
      if (files.keySet().stream().anyMatch(other -> haveOneStem(name, other)))
        throw new InputException(source.name(), "another file has the same name; keep one of them");
      files.put(name, source.bytes());
    }
    return files;
  }

  private static boolean haveOneStem(String first, String second) {
    return Source.stemOf(first).equalsIgnoreCase(Source.stemOf(second));
  }

  private static String tableNamed(StoredShop shop, String name) {
    if (!shop.tableNames().contains(name)) throw noFile(name);
    return name;
  }

  private static HttpResponseException noFile(String path) {
    return new HttpResponseException(404, "This shop has no file " + Names.quoted(path) + ".");
  }
}
