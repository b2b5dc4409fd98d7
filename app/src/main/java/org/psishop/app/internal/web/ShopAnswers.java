package org.psishop.app.internal.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.OpenOrdersFile;
import org.psishop.app.internal.store.Results;
import org.psishop.app.internal.store.SettingCell;
import org.psishop.app.internal.store.ShopExports;
import org.psishop.app.internal.store.ShopSettings;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.app.internal.view.PageBlock;
import org.psishop.app.internal.view.PageWording;
import org.psishop.app.internal.view.PlanningViews;
import org.psishop.files.ScenarioCheck;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.Overview;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.scenarios.internal.source.ListPreview;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.tuning.internal.Internals;

/**
 * Describes a shop as it is now. A part that cannot be read is described by its problem, and the
 * others as usual.
 */
final class ShopAnswers {
  private final TuneRoutes tunings;

  /** Reading a large shop takes seconds, and a planner works on one at a time. */
  private @Nullable Reading last;

  private record Reading(String key, Tables tables, Settings settings) {}

  private record Tables(
      @Nullable Problem problem,
      @Nullable SavedOptions options,
      List<String> notes,
      List<ScenarioReader.Unmapped> unmapped,
      List<ListPreview> previews,
      @Nullable Overview overview,
      List<PageBlock> blocks) {}

  private record Settings(
      String name,
      @Nullable Problem problem,
      List<String> notes,
      @Nullable String dispatch,
      List<SettingCell> values) {}

  private record Described(
      String name,
      @Nullable String folder,
      List<String> files,
      List<String> exports,
      @JsonUnwrapped Tables tables,
      Settings settings,
      OpenOrdersFile.@Nullable About openOrders,
      Map<String, Results.Latest> results,
      Task.@Nullable Status search) {}

  ShopAnswers(TuneRoutes tunings) {
    this.tunings = tunings;
  }

  void answer(Context context, StoredShop shop) {
    // A search stores its result before it ends, so in this order none is missed.
    Task.Status search = tunings.statusOf(shop).orElse(null);
    Map<String, Results.Latest> results = new LinkedHashMap<>();
    Results.KINDS.forEach(
        kind -> new Results(shop, kind).latest().ifPresent(latest -> results.put(kind, latest)));
    Reading reading = reading(shop);
    Described described =
        new Described(
            shop.name(),
            shop.storage().place(shop.name()).map(Path::toString).orElse(null),
            shop.tableNames(),
            new ShopExports(shop).paths(),
            reading.tables,
            reading.settings,
            new OpenOrdersFile(shop).about().orElse(null),
            results,
            search);
    Requests.answer(context, described);
  }

  /** One at a time, because reading the largest shop takes much of the heap. */
  private synchronized Reading reading(StoredShop shop) {
    String key =
        String.join(
            "\n",
            shop.name(),
            shop.tableNames().toString(),
            new ShopSettings(shop).name(),
            shop.fingerprint(
                Stream.of(
                        List.of(ShopSettings.PARAMETERS, ShopSettings.KEEP),
                        new ShopExports(shop).paths(),
                        new OpenOrdersFile(shop)
                            .about().map(OpenOrdersFile.About::path).stream().toList())
                    .flatMap(List::stream)
                    .toList()));
    if (last == null || !last.key.equals(key)) last = read(shop, key);
    return last;
  }

  private static Reading read(StoredShop shop, String key) {
    List<String> notes = new ArrayList<>();
    ScenarioReader reader = ScenarioReader.plain(notes::add);
    ShopSettings settings = new ShopSettings(shop);
    ScenarioReader importer = ScenarioReader.plain(notes::add);
    SavedOptions options = null;
    try {
      options = shop.options();
      ShopExports exports = new ShopExports(shop);
      if (!exports.paths().isEmpty()) exports.check(importer);
      OpenOrdersFile orders = new OpenOrdersFile(shop);
      if (orders.about().isPresent()) reader.expect(orders.read());
      Scenario scenario = reader.read(InputErrors.converting(shop::files));
      ScenarioCheck check = ScenarioCheck.of(scenario, PageWording.of(reader.warnings()));
      Overview overview = Internals.behind(check, Overview.class);
      Tables tables =
          new Tables(
              null,
              options,
              PageWording.of(notes),
              reader.unmapped(),
              importer.previews(),
              overview,
              PageBlock.of(PlanningViews.of(overview)));
      notes.clear();
      return new Reading(key, tables, settings(settings, reader, scenario, notes));
    } catch (InputException e) {
      return new Reading(
          key,
          new Tables(
              Problem.forThePage(e),
              options,
              PageWording.of(notes),
              reader.unmapped(),
              importer.previews(),
              null,
              List.of()),
          new Settings(settings.name(), null, List.of(), null, List.of()));
    }
  }

  private static Settings settings(
      ShopSettings settings, ScenarioReader reader, Scenario scenario, List<String> notes) {
    try {
      Policy policy = settings.policy(reader, scenario);
      List<SettingCell> cells =
          SettingCell.of(scenario.shop(), policy, settings.kept(reader, scenario));
      return new Settings(
          settings.name(), null, PageWording.of(notes), policy.dispatch().name(), cells);
    } catch (InputException e) {
      return new Settings(
          settings.name(), Problem.forThePage(e), PageWording.of(notes), null, List.of());
    }
  }
}
