package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.OpenOrdersFile;
import org.psishop.app.internal.store.ShopSettings;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.app.internal.view.PageWording;
import org.psishop.planning.internal.changes.ChangeText;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.ShopChange;

/**
 * Holds what a planner asks of today's floor: a plan, a what-if with its changes, or a quote with
 * its order. Each field that is left out takes the command line's default.
 *
 * @param setUp by machine, the family that it ran last
 */
record PlanRequest(
    @Nullable Long seed,
    @Nullable Double demand,
    @Nullable Map<String, String> setUp,
    @Nullable List<String> down,
    @Nullable List<String> shift,
    @Nullable List<String> rush,
    @Nullable List<String> hold,
    @Nullable Map<String, Integer> machines,
    @Nullable Map<String, Integer> crews,
    @Nullable String product,
    @Nullable Double quantity,
    @Nullable Double confidence,
    @Nullable String by) {
  ChangeText changes() {
    return new ChangeText(
        requireNonNullElse(down, List.of()),
        requireNonNullElse(shift, List.of()),
        requireNonNullElse(rush, List.of()),
        requireNonNullElse(hold, List.of()),
        new ShopChange(
            1, requireNonNullElse(machines, Map.of()), requireNonNullElse(crews, Map.of())));
  }

  /**
   * Reads the shop's open orders under the settings in use, as the commands {@code plan} and {@code
   * quote} do.
   */
  Morning morning(StoredShop shop, ScenarioReader reader) {
    OpenOrdersFile orders = new OpenOrdersFile(shop);
    Morning morning =
        Morning.read(
            reader,
            shop.files(),
            orders.read(),
            orders.about().orElseThrow().now(),
            requireNonNullElse(demand, 1.0));
    ShopSettings settings = new ShopSettings(shop);
    return settings
        .file()
        .map(file -> morning.withParameters(reader, file, settings.name()))
        .orElse(morning)
        .withSetUp(requireNonNullElse(setUp, Map.of()))
        .worded(PageWording::of);
  }

  /**
   * The command line that makes the same plan. The function gives the path by which to name one of
   * the shop's files.
   */
  List<String> arguments(StoredShop shop, UnaryOperator<String> pathOf) {
    OpenOrdersFile.About orders = new OpenOrdersFile(shop).about().orElseThrow();
    List<String> arguments = shop.arguments("plan");
    BiConsumer<String, Object> add =
        (flag, value) -> arguments.addAll(List.of(flag, value.toString()));
    add.accept("--orders", shop.argument(pathOf.apply(orders.path())));
    add.accept("--now", orders.now());
    new ShopSettings(shop)
        .file()
        .ifPresent(file -> add.accept("--params", shop.argument(pathOf.apply(file.name()))));
    if (demand != null && demand != 1) add.accept("--demand", Formats.plain(demand));
    if (setUp != null) setUp.entrySet().forEach(own -> add.accept("--set-up", own));
    ChangeText changes = changes();
    changes.down().forEach(own -> add.accept("--down", own));
    changes.shifts().forEach(own -> add.accept("--shift", own));
    changes.rushed().forEach(own -> add.accept("--rush", own));
    changes.held().forEach(own -> add.accept("--hold", own));
    changes.counts().machines().entrySet().forEach(own -> add.accept("--machines", own));
    changes.counts().crews().entrySet().forEach(own -> add.accept("--crews", own));
    add.accept("--seed", requireNonNullElse(seed, 1L));
    return arguments;
  }
}
