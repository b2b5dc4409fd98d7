package org.psishop.tuning.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.KeptSettings;
import org.psishop.text.internal.Formats;

/**
 * Records a setting that a tuning held fixed.
 *
 * @param owner null for the whole shop's
 * @param value a number, a rule's name, or null for no cap, lead or limit
 */
public record KeptValue(String setting, @Nullable String owner, @Nullable Object value) {
  public static List<KeptValue> of(KeptSettings kept) {
    List<KeptValue> values = new ArrayList<>();
    kept.entries()
        .forEach(
            own ->
                values.add(new KeptValue(own.setting(), own.owner(), Formats.finite(own.value()))));
    if (kept.dispatch() != null)
      values.add(new KeptValue("dispatch", null, kept.dispatch().name()));
    return values;
  }
}
