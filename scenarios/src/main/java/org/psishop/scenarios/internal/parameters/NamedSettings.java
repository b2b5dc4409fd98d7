package org.psishop.scenarios.internal.parameters;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Urgency;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.PolicyValues;

/**
 * Reads the rows of a parameters table that hold a setting and a value: those of urgency and of
 * LUMS COR.
 */
final class NamedSettings {
  /** For a shop with no load given at all. */
  private static final double MIDDLING_LOAD = 0.7;

  private static final List<String> NAMES =
      Stream.concat(PolicyValues.URGENCY_SETTINGS.stream(), PolicyValues.LUMS_COR_SETTINGS.stream())
          .toList();

  private final Table table;
  private final Shop shop;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, Double> loads = new LinkedHashMap<>();

  /** The row of each setting and of each load that is filled in, even with a bad value. */
  private final Map<String, Integer> seen = new HashMap<>();

  private final Map<String, Integer> seenLoads = new HashMap<>();

  NamedSettings(Table table, List<Row> rows, Shop shop) {
    this.table = table;
    this.shop = shop;
    if (!table.has(ShopColumn.SETTING)) return;
    table.require(ShopColumn.VALUE, "");
    KnownNames names = new KnownNames(NAMES);
    KnownNames machines = new KnownNames(shop.machineIndex().keySet());
    for (Row row : rows) {
      if (row.has(ShopColumn.VALUE))
        row.nameAmong(ShopColumn.SETTING, names).ifPresent(name -> read(row, name, machines));
    }
    if (hasUrgency() && hasLumsCor())
      table.error("has settings of both urgency and lums-cor; keep those of one policy");
  }

  boolean isEmpty() {
    return !hasUrgency() && !hasLumsCor();
  }

  List<KeptSettings.Entry> entries() {
    List<KeptSettings.Entry> entries = new ArrayList<>();
    values.forEach((name, value) -> entries.add(new KeptSettings.Entry(name, null, value)));
    loads.forEach(
        (machine, load) -> entries.add(new KeptSettings.Entry(PolicyValues.LOAD, machine, load)));
    return entries;
  }

  @Nullable Urgency urgency() {
    if (!hasUrgency()) return null;
    Map<Urgency.Weight, Double> weights = new EnumMap<>(Urgency.Weight.class);
    List<String> missing = new ArrayList<>();
    for (Urgency.Weight weight : Urgency.Weight.values()) {
      weights.put(weight, values.getOrDefault(weight.label(), weight.usual()));
      if (!seen.containsKey(weight.label())) missing.add(weight.label());
    }
    if (!missing.isEmpty())
      table.note("no value for " + Names.list(missing) + ", so the default applies");
    return new Urgency(
        weights,
        required(PolicyValues.OPERATION_TIME, "urgency"),
        required(PolicyValues.REVIEW_EVERY, "urgency"),
        allLoads());
  }

  @Nullable LumsCor lumsCor() {
    if (!hasLumsCor() || hasUrgency()) return null;
    if (!seen.containsKey(PolicyValues.STEP_ALLOWANCE))
      table.note("no value for step_allowance, so it is 0");
    return new LumsCor(
        required(PolicyValues.NORM, "lums-cor"),
        required(PolicyValues.PERIOD, "lums-cor"),
        values.getOrDefault(PolicyValues.STEP_ALLOWANCE, 0.0));
  }

  private boolean hasUrgency() {
    return !seenLoads.isEmpty()
        || PolicyValues.URGENCY_SETTINGS.stream().anyMatch(seen::containsKey);
  }

  private boolean hasLumsCor() {
    return PolicyValues.LUMS_COR_SETTINGS.stream().anyMatch(seen::containsKey);
  }

  private void read(Row row, String name, KnownNames machines) {
    if (name.equals(PolicyValues.LOAD)) {
      double load = load(row);
      if (!row.has(ShopColumn.MACHINE))
        row.reject(ShopColumn.SETTING, "needs its work centre in a machine column");
      else
        row.nameAmong(ShopColumn.MACHINE, machines)
            .filter(machine -> row.isFirst(ShopColumn.MACHINE, machine, seenLoads))
            .ifPresent(machine -> loads.put(machine, load));
    } else if (row.isFirst(ShopColumn.SETTING, name, seen)) {
      Double value = value(row, name);
      if (value != null) values.put(name, value);
    }
  }

  private static double load(Row row) {
    String text = row.text(ShopColumn.VALUE);
    if (!text.endsWith("%")) return row.value(ShopColumn.VALUE, NumberRange.SHARE, MIDDLING_LOAD);
    try {
      // The value column holds times too, so a percentage is read as a column of shares would.
      return row.parse(ShopColumn.ON_TIME_TARGET, text, NumberRange.SHARE);
    } catch (BadValue e) {
      row.reject(ShopColumn.VALUE, e);
      return MIDDLING_LOAD;
    }
  }

  private static @Nullable Double value(Row row, String name) {
    Urgency.Weight weight =
        Stream.of(Urgency.Weight.values())
            .filter(own -> own.label().equals(name))
            .findFirst()
            .orElse(null);
    if (weight == null) {
      boolean mayBeZero =
          name.equals(PolicyValues.NORM) || name.equals(PolicyValues.STEP_ALLOWANCE);
      return row.optional(
          ShopColumn.VALUE, mayBeZero ? NumberRange.NOT_NEGATIVE : NumberRange.POSITIVE);
    }
    Double value = row.optional(ShopColumn.VALUE, NumberRange.ANY);
    if (value == null || (weight.min() <= value && value <= weight.max())) return value;
    row.reject(
        ShopColumn.VALUE,
        "must be from "
            + Formats.plain(weight.min())
            + " to "
            + Formats.plain(weight.max())
            + " for "
            + name);
    return null;
  }

  private double required(String name, String policy) {
    if (!seen.containsKey(name))
      table.error(
          "the policy " + policy + " needs the setting " + name + "; add a row with its value");
    return values.getOrDefault(name, 1.0);
  }

  private List<Double> allLoads() {
    double middling =
        Math.rint(
                100
                    * loads.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(MIDDLING_LOAD))
            / 100;
    List<String> machines = shop.machines().stream().map(WorkCentre::name).toList();
    List<String> missing = machines.stream().filter(name -> !loads.containsKey(name)).toList();
    if (!missing.isEmpty())
      table.note(
          "no load for "
              + Names.list(missing)
              + ", so a middling "
              + Formats.plain(middling)
              + " applies");
    return machines.stream().map(name -> loads.getOrDefault(name, middling)).toList();
  }
}
