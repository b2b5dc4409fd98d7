package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.OpenOrdersFile;
import org.psishop.app.internal.store.Results;
import org.psishop.app.internal.store.SafeNames;
import org.psishop.app.internal.store.Storage;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.LearnFiles;
import org.psishop.app.internal.view.LearnView;
import org.psishop.files.Reading;
import org.psishop.planning.ShopLog;
import org.psishop.planning.internal.ExampleLog;
import org.psishop.planning.internal.LearnedLog;
import org.psishop.planning.internal.learn.LearnResult;
import org.psishop.planning.internal.log.LogReader;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.Internals;

/** Makes a shop from a log, as the command {@code learn} does. */
final class LearnRoutes {
  private final Storage storage;
  private final ShopAnswers answers;

  LearnRoutes(Javalin app, Storage storage, ShopAnswers answers) {
    this.storage = storage;
    this.answers = answers;
    app.post("/api/shops/learn", this::learn);
  }

  /** One at a time, because reading the largest log takes much of the heap. */
  private synchronized void learn(Context context) {
    Source log = log(context);
    Source orders = Requests.upload(context, "orders").orElse(null);
    List<Map.Entry<String, String>> columns = Requests.pairs(context, "column");
    List<Map.Entry<String, String>> settings = Requests.pairs(context, "set");
    String until = requireNonNullElse(context.formParam("until"), "").strip();
    String given = requireNonNullElse(context.formParam("name"), "");
    String name = SafeNames.ofShop(given.isBlank() ? log.stem() : given);

    List<String> arguments =
        new ArrayList<>(
            List.of(
                "learn",
                context.formParam("example") == null ? log.name() : ExampleLog.NAME,
                "--out",
                name));
    if (orders != null) arguments.addAll(List.of("--orders", orders.name()));
    if (!until.isEmpty()) arguments.addAll(List.of("--until", until));
    arguments.addAll(CommandLineAdvice.readingOptions(columns, settings));

    ShopLog asked = shopLog(log, orders, until, Upload.reading(columns, settings));
    Requests.offeringColumns(
        context,
        Internals.behind(asked, LogReader.class)::unmapped,
        () -> {
          Map<String, byte[]> files =
              laidOut(CommandLineAdvice.of(asked.learn()), until, arguments);
          StoredShop shop = new StoredShop(storage, storage.create(name, files));
          answers.answer(context.status(201), shop);
        });
  }

  private static ShopLog shopLog(
      Source log, @Nullable Source orders, String until, Reading reading) {
    ShopLog all = ShopLog.of(log.name(), log.bytes(), reading);
    if (orders != null) all = all.orders(orders.name(), orders.bytes());
    return until.isEmpty() ? all : all.until(until);
  }

  private static Source log(Context context) {
    Optional<Source> uploaded = Requests.upload(context, "log");
    String example = context.formParam("example");
    if (uploaded.isPresent() == (example != null))
      throw new InputException("", "Choose a log, or the example.");
    if (example != null && !example.equals(ExampleLog.NAME))
      throw new InputException(example, "no such example; choose " + ExampleLog.NAME);
    return uploaded.orElseGet(ExampleLog::source);
  }

  private static Map<String, byte[]> laidOut(
      LearnedLog learned, String until, List<String> arguments) {
    LearnResult result = learned.result();
    Map<String, byte[]> files =
        new LinkedHashMap<>(Map.of(SavedOptions.FILE, SavedOptions.NONE.bytes()));
    Map<String, byte[]> reports = new LinkedHashMap<>();
    LearnResult.Prediction test = result.outOfSample();
    LearnFiles.of(learned, arguments)
        .forEach(
            (name, bytes) -> {
              if (name.equals("open.csv"))
                files.putAll(
                    OpenOrdersFile.laidOut(
                        new Source(name, bytes),
                        test == null ? until : Formats.text(test.until())));
              else (Source.isTableFileName(name) ? files : reports).put(name, bytes);
            });
    files.putAll(
        Results.laidOut(
            Results.LEARNED + "/" + Results.nextAfter(List.of()),
            reports,
            ReportPage.of(new LearnView(result).report(arguments)),
            ""));
    return files;
  }
}
