package org.psishop.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;

/**
 * Holds the settings that a planner has fixed, so that a search tunes only the rest. A value may
 * lie outside the search's range.
 *
 * @param dispatch null if the rule is not fixed
 */
public record KeptSettings(List<Entry> entries, @Nullable DispatchRule dispatch) {
  public static final KeptSettings NONE = new KeptSettings(List.of(), null);

  /**
   * Holds one fixed setting.
   *
   * @param setting its name in a parameters file, such as wip_cap or norm
   * @param owner its product or work centre, or null for the whole shop's
   * @param value infinite for no cap, no lead or no limit
   */
  public record Entry(String setting, @Nullable String owner, double value) {}

  public KeptSettings {
    entries = List.copyOf(entries);
  }

  /** Fixes a setting of a product or work centre, in place of any earlier value. */
  public KeptSettings with(String setting, @Nullable String owner, double value) {
    List<Entry> all = new ArrayList<>(entries);
    all.removeIf(own -> own.setting.equals(setting) && Objects.equals(own.owner, owner));
    all.add(new Entry(setting, owner, value));
    return new KeptSettings(all, dispatch);
  }

  /** Fixes a setting of the whole shop. */
  public KeptSettings with(String setting, double value) {
    return with(setting, null, value);
  }
}
