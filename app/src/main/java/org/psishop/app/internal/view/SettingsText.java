package org.psishop.app.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.Control;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.KeptValue;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.UrgencySaving;

/** Explains a policy's settings in a planner's words. */
final class SettingsText {
  /** Named settings stand side by side in this many columns. */
  private static final int COLUMNS = 3;

  private SettingsText() {}

  /** The settings of urgency or LUMS COR. It has no rows under any other policy. */
  static Grid named(PolicyValues values) {
    Grid grid =
        Grid.of(
            "For the whole shop",
            IntStream.range(0, 2 * COLUMNS)
                .mapToObj(i -> i % 2 == 0 ? "setting" : "value")
                .toArray(String[]::new));
    List<PolicyValues.Entry> entries = values.namedSettings();
    int rows = (entries.size() + COLUMNS - 1) / COLUMNS;
    for (int row = 0; row < rows; row++) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int i = row; i < rows * COLUMNS; i += rows) {
        PolicyValues.Entry entry = i < entries.size() ? entries.get(i) : null;
        cells.add(entry == null ? null : name(entry.setting(), entry.owner()));
        cells.add(entry == null ? null : entry.value());
      }
      grid.add(cells.toArray());
    }
    return grid;
  }

  static String legend(PolicyValues values, Setup setup) {
    String unit = Phrases.unit(setup) + "s";
    boolean hasCaps = values.parameters().stream().anyMatch(own -> own.wipCap() != null);
    boolean hasLeads = values.parameters().stream().anyMatch(own -> own.releaseLead() != null);
    List<String> lines = new ArrayList<>();
    if (hasCaps || hasLeads)
      lines.add(
          "Release an order"
              + (hasLeads ? " once it is due within release_lead " + unit : "")
              + (hasCaps && hasLeads ? "," : "")
              + (hasCaps
                  ? " if fewer than wip_cap orders of its product are inside the shop."
                  : "."));
    if (!values.workloadLimits().isEmpty())
      lines.add(
          "Hold it while a machine on its route has more released work than its workload_limit. Add"
              + " release_offset to due dates when choosing what to release, and dispatch_offset"
              + " when choosing a machine's next part.");
    if (values.control() == Control.URGENCY)
      lines.add(
          "A free machine starts the part for which waiting costs most per unit of its time. An"
              + " order stays out of the shop while that saves more than it risks. The weights say"
              + " how much queues and later steps count in this, and a load is how busy a work"
              + " centre usually is. operation_time is a typical operation, and review_every how"
              + " often an idle machine looks again, in "
              + unit
              + ".");
    if (values.control() == Control.LUMS_COR)
      lines.add(
          "At each period, or at the shop's release times, try the waiting orders by due date less"
              + " step_allowance for each step. Release those that keep every machine's work within"
              + " the norm, where a second step counts half, a third step a third, and so on. Times"
              + " are in "
              + unit
              + ".");
    if (lines.isEmpty() && values.shopCap() == null)
      lines.add("Release every order when it arrives.");
    return String.join(" ", lines);
  }

  static List<String> kept(List<KeptValue> kept) {
    if (kept.isEmpty()) return List.of();
    return List.of(
        "Kept as given: "
            + Names.list(
                kept.stream()
                    .map(
                        own ->
                            name(own.setting(), own.owner())
                                + " = "
                                + (own.value() == null ? "none" : Formats.text(own.value())))
                    .toList())
            + ".");
  }

  static List<String> untunedUrgency(@Nullable UrgencySaving urgency, Setup setup) {
    if (urgency == null) return List.of();
    CostDifference saving = urgency.saving();
    String verdict =
        saving.surelyPositive()
            ? "would save " + saving.share().percent(1) + " against these settings"
            : saving.negated().surelyPositive()
                ? "would cost " + saving.negated().share().percent(1) + " more than these settings"
                : "would cost about the same as these settings";
    return List.of(
        (setup.history() == null ? "Untuned" : "On this history, taken as typical, untuned")
            + " --policy urgency "
            + verdict
            + ", with "
            + Formats.percent(urgency.onTime())
            + " on time. It needs a live list at each machine.");
  }

  private static String name(String setting, @Nullable String owner) {
    return owner == null ? setting : setting + " of " + owner;
  }
}
