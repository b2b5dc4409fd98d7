package org.psishop.app.internal.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.Results;
import org.psishop.app.internal.store.SettingCell;
import org.psishop.app.internal.store.ShopSettings;
import org.psishop.app.internal.store.StoredShop;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.UntunedUrgency;
import org.psishop.tuning.internal.WhatIf;
import org.psishop.tuning.internal.evaluation.Sampling;

/**
 * Gives a shop's settings from each place that they can come from, with the name by which results
 * call them.
 */
final class SettingsChoices {
  private static final String EDITED = ", edited";

  final Scenario scenario;
  final ShopSettings settings;
  private final StoredShop shop;
  private final ScenarioReader reader = ScenarioReader.silent();

  SettingsChoices(StoredShop shop) {
    this.shop = shop;
    scenario = reader.read(shop.files());
    settings = new ShopSettings(shop);
  }

  WhatIf.Named inUse() {
    return new WhatIf.Named(settings.name(), settings.policy(reader, scenario));
  }

  /** A point is one of the latest tuning's frontier, from 1. */
  WhatIf.Named from(String source, @Nullable Integer point, Sampling sampling) {
    return switch (source) {
      case "today" -> new WhatIf.Named(ShopSettings.TODAY, scenario.baseline());
      case "arrival" ->
          new WhatIf.Named(
              "release on arrival",
              Policy.onArrival(scenario.goals().size()).withDispatch(scenario.dispatch()));
      case "urgency" ->
          new WhatIf.Named("untuned urgency", UntunedUrgency.policy(scenario, sampling));
      case "tuning" ->
          point == null
              ? ofResult(Results.TUNINGS, "parameters.csv", "the settings of tuning ")
              : ofResult(
                  Results.TUNINGS,
                  "frontier/" + point + ".csv",
                  "frontier point " + point + " of tuning ");
      case "ranking" -> ofResult(Results.RANKINGS, "parameters.csv", "the best policy of ranking ");
      default ->
          throw new InputException(
              "settings",
              Names.quoted(source)
                  + " is unknown; choose from today, arrival, urgency, tuning, ranking");
    };
  }

  WhatIf.Named uploaded(Source file) {
    return new WhatIf.Named("the settings from " + file.name(), read(file));
  }

  /** Where only locks changed, the name stays. */
  WhatIf.Named edited(List<SettingCell> cells, @Nullable String dispatch) {
    Policy policy = SettingCell.policyOf(cells, dispatch, scenario);
    WhatIf.Named before = inUse();
    if (SettingCell.policyOf(
            SettingCell.of(scenario.shop(), before.policy(), KeptSettings.NONE),
            before.policy().dispatch().name(),
            scenario)
        .equals(policy)) return before;
    return new WhatIf.Named(
        before.name().endsWith(EDITED) ? before.name() : before.name() + EDITED, policy);
  }

  /**
   * What was locked stays locked, at its new value. Locks that cannot be read are dropped, so that
   * choosing again mends a damaged file.
   */
  void use(WhatIf.Named chosen) {
    KeptSettings kept =
        InputErrors.attempt(new Diagnostics(note -> {}), () -> settings.kept(reader, scenario))
            .orElse(KeptSettings.NONE);
    settings.save(
        scenario,
        chosen.policy(),
        chosen.name(),
        SettingCell.of(scenario.shop(), chosen.policy(), kept));
  }

  private WhatIf.Named ofResult(String kind, String file, String name) {
    Results.Latest latest = new Results(shop, kind).required();
    String path = latest.folder() + "/" + file;
    return new WhatIf.Named(
        name + latest.number(),
        read(shop.file(path).orElseThrow(() -> new InputException(path, "no such file"))));
  }

  private Policy read(Source file) {
    return reader.readParameters(file, scenario.shop(), scenario.baseline());
  }
}
