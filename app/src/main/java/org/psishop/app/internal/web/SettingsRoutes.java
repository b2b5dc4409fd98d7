package org.psishop.app.internal.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.SettingCell;
import org.psishop.app.internal.store.Storage;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.app.internal.view.CostChangeView;
import org.psishop.app.internal.view.PageBlock;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.ShopChange;
import org.psishop.tuning.internal.WhatIf;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.SimulateResult;

/**
 * Chooses, edits and hands out the settings that a shop has in use, and measures what a change
 * costs in the long run.
 */
final class SettingsRoutes {
  private final Storage storage;
  private final ShopAnswers answers;
  private final int threads;

  /** Gives either a place to take settings from, or the editor's values. */
  record Choice(
      @Nullable String from,
      @Nullable Integer point,
      @Nullable List<SettingCell> values,
      @Nullable String dispatch) {}

  /**
   * Gives what to set against the settings in use: other settings as in a choice, a changed shop,
   * or both.
   */
  record CostQuestion(
      @Nullable String from,
      @Nullable Integer point,
      @Nullable List<SettingCell> values,
      @Nullable String dispatch,
      @Nullable Double demand,
      @Nullable Map<String, Integer> machines,
      @Nullable Map<String, Integer> crews,
      @Nullable Long seed) {}

  private record Compared(JsonNode result, List<PageBlock> blocks) {}

  SettingsRoutes(Javalin app, Storage storage, ShopAnswers answers, int threads) {
    this.storage = storage;
    this.answers = answers;
    this.threads = threads;
    app.post(ShopRoutes.SHOP + "/settings", this::save);
    for (String name : List.of("parameters.csv", "parameters.xlsx"))
      app.get(
          ShopRoutes.SHOP + "/" + name,
          context -> {
            SettingsChoices choices =
                new SettingsChoices(StoredShop.in(storage, context.pathParam("shop")));
            Policy policy = choices.inUse().policy();
            Requests.download(
                context, name, TuneFiles.of(name, choices.scenario, policy, policy, null));
          });
    app.post(ShopRoutes.SHOP + "/cost", this::compare);
  }

  private void save(Context context) throws IOException {
    StoredShop shop = StoredShop.in(storage, context.pathParam("shop"));
    SettingsChoices choices = new SettingsChoices(shop);
    if (context.isMultipartFormData())
      choices.use(
          choices.uploaded(
              Requests.upload(context, "file")
                  .orElseThrow(() -> new InputException("file", "is missing"))));
    else save(choices, Requests.json(context, Choice.class));
    answers.answer(context, shop);
  }

  private void save(SettingsChoices choices, Choice choice) {
    if (choice.from != null && choice.values == null) {
      choices.use(choices.from(choice.from, choice.point, Requests.sampling(null, threads)));
    } else if (choice.from == null && choice.values != null) {
      WhatIf.Named edited = choices.edited(choice.values, choice.dispatch);
      choices.settings.save(choices.scenario, edited.policy(), edited.name(), choice.values);
    } else throw new InputException("request", "give either from or values");
  }

  private void compare(Context context) throws IOException {
    SettingsChoices choices =
        new SettingsChoices(StoredShop.in(storage, context.pathParam("shop")));
    CostQuestion question = Requests.json(context, CostQuestion.class);
    Sampling sampling = Requests.sampling(question.seed, threads);
    ShopChange change =
        new ShopChange(
            requireNonNullElse(question.demand, 1.0),
            requireNonNullElse(question.machines, Map.of()),
            requireNonNullElse(question.crews, Map.of()));
    List<WhatIf.Named> policies = new ArrayList<>(List.of(choices.inUse()));
    if (question.values != null)
      policies.add(
          new WhatIf.Named(
              "your unsaved edits", choices.edited(question.values, question.dispatch).policy()));
    else if (question.from != null)
      policies.add(choices.from(question.from, question.point, sampling));
    if (policies.size() == 1 && change.equals(ShopChange.NONE))
      throw new InputException(
          "", "Nothing is changed. Choose other settings, or change the demand or a count.");
    SimulateResult result =
        WhatIf.run(
            WhatIf.evaluator(choices.scenario, sampling, policies, change), policies, change);
    Requests.answer(
        context, new Compared(Json.document(result), PageBlock.of(CostChangeView.of(result))));
  }
}
