package org.psishop.app.internal.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tuning.internal.result.PolicyValues;

/**
 * Holds one value of the page's settings editor.
 *
 * @param owner its product or work centre, or null for the whole shop's
 * @param value null for no cap, lead, offset or limit
 * @param locked whether the next tuning keeps it
 */
public record SettingCell(
    String setting, @Nullable String owner, @Nullable Double value, boolean locked) {
  private static final List<String> OF_PRODUCTS = PolicyValues.PRODUCT_SETTINGS;
  private static final String LIMIT = "workload_limit";
  private static final String SHOP_CAP = "shop_cap";
  private static final List<String> COLUMNS =
      Stream.concat(
              Stream.concat(Stream.of("product"), OF_PRODUCTS.stream()),
              Stream.of("machine", LIMIT, SHOP_CAP, "dispatch", "setting", "value"))
          .toList();

  public SettingCell {
    requireNonNull(setting, "a value needs its setting");
  }

  /** Every value that this kind of policy can have, whether it is set or not. */
  public static List<SettingCell> of(Shop shop, Policy policy, KeptSettings kept) {
    PolicyValues values = PolicyValues.of(shop, policy);
    Map<String, Double> given = new HashMap<>();
    for (PolicyValues.Entry entry : values.entries())
      given.put(label(entry.setting(), entry.owner()), entry.value().doubleValue());
    Set<String> locked = new HashSet<>();
    kept.entries().forEach(entry -> locked.add(label(entry.setting(), entry.owner())));
    List<SettingCell> cells = new ArrayList<>();
    BiConsumer<String, @Nullable String> add =
        (setting, owner) -> {
          String label = label(setting, owner);
          cells.add(new SettingCell(setting, owner, given.get(label), locked.contains(label)));
        };
    for (Product product : shop.products())
      OF_PRODUCTS.forEach(setting -> add.accept(setting, product.name()));
    if (!values.control().isShopWide())
      shop.machines().forEach(centre -> add.accept(LIMIT, centre.name()));
    add.accept(SHOP_CAP, null);
    values.namedSettings().forEach(entry -> add.accept(entry.setting(), entry.owner()));
    return cells;
  }

  /**
   * Reads them as a parameters table, so that they pass the same checks as a file. A mistake names
   * its cell.
   */
  public static Policy policyOf(
      List<SettingCell> cells, @Nullable String dispatch, Scenario scenario) {
    Grid table = table(cells.stream().map(SettingCell::unlocked).toList(), dispatch);
    try {
      return ScenarioReader.silent()
          .readParameters(
              new Source("settings", Spreadsheets.csv(table)),
              scenario.shop(),
              scenario.baseline());
    } catch (InputException e) {
      List<Map<String, @Nullable Object>> rows = table.records();
      throw new InputException(
          e.errors().stream()
              .map(error -> new InputError(placeOf(error, rows), null, null, error.message()))
              .toList());
    }
  }

  /** A parameters table with only these cells filled. */
  static Grid table(List<SettingCell> cells, @Nullable String dispatch) {
    Map<String, Map<String, @Nullable Object>> rows = new LinkedHashMap<>();
    for (SettingCell cell : cells) {
      boolean ofProduct = OF_PRODUCTS.contains(cell.setting);
      boolean isNamed = !ofProduct && !cell.setting.equals(LIMIT) && !cell.setting.equals(SHOP_CAP);
      Object value = cell.value == null && cell.locked && !isNamed ? cell.blank() : cell.value;
      Map<String, @Nullable Object> row =
          rows.computeIfAbsent(
              ofProduct ? "product " + cell.owner : label(cell.setting, cell.owner),
              key -> new HashMap<>());
      row.put(ofProduct ? "product" : "machine", cell.owner);
      row.put(isNamed ? "value" : cell.setting, value);
      if (isNamed) row.put("setting", cell.setting);
    }
    rows.values().stream().findFirst().ifPresent(first -> first.put("dispatch", dispatch));
    Grid grid = Grid.of("parameters", COLUMNS.toArray(String[]::new));
    rows.values().stream()
        .filter(row -> row.values().stream().anyMatch(Objects::nonNull))
        .forEach(row -> grid.add(COLUMNS.stream().map(row::get).toArray()));
    return grid.withoutEmptyColumnsAfter(3);
  }

  /** In a table of settings to keep, a blank cell would be tuned. */
  private String blank() {
    return setting.endsWith("_offset") ? "0" : "none";
  }

  private static String label(String setting, @Nullable String owner) {
    return owner == null ? setting : setting + " of " + owner;
  }

  private SettingCell unlocked() {
    return new SettingCell(setting, owner, value, false);
  }

  private static String placeOf(InputError error, List<Map<String, @Nullable Object>> rows) {
    if (error.row() == null || error.row() < 2 || error.row() - 2 >= rows.size())
      return error.file();
    Map<String, @Nullable Object> row = rows.get(error.row() - 2);
    Object owner = row.get("product") == null ? row.get("machine") : row.get("product");
    return (row.get("setting") == null ? error.column() : row.get("setting"))
        + (owner == null || "dispatch".equals(error.column()) ? "" : " of " + owner);
  }
}
