package org.psishop.scenarios.internal.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Holds the names in the products table, and decides which of them the shop makes. An ERP's item
 * list also holds bought parts and totals.
 */
public final class ProductCatalogue {
  public final KnownNames names;
  private final Table table;
  private final List<Row> rows;
  private final Map<String, List<String>> byRoutingNumber = new HashMap<>();
  private final Map<String, Boolean> misspelt = new HashMap<>();
  private final Set<Integer> withoutCode = new HashSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  public ProductCatalogue(Table table, Dialect dialect) {
    this.table = table;
    rows = table.rows(dialect);
    names = new KnownNames(table.texts(ShopColumn.PRODUCT).toList());
    for (Row row : rows) {
      if (!row.has(ShopColumn.PRODUCT)) continue;
      names.addOtherName(row.text(ShopColumn.DESCRIPTION), row.text(ShopColumn.PRODUCT));
      if (row.has(ShopColumn.ROUTING_NO))
        byRoutingNumber
            .computeIfAbsent(row.text(ShopColumn.ROUTING_NO), key -> new ArrayList<>())
            .add(row.text(ShopColumn.PRODUCT));
    }
  }

  /** A product with a demand of its own stays, so that its missing route is an error. */
  public void leaveOutUnrouted(Optional<Table> routings, boolean needsDemand) {
    Set<String> routed = new HashSet<>();
    rows.stream()
        .filter(row -> row.has(ShopColumn.ROUTE))
        .forEach(row -> routed.add(row.text(ShopColumn.PRODUCT)));
    for (Row row : routings.map(RoutingsTable::operations).orElse(List.of())) {
      List<String> sharing = sharingRouting(row);
      routed.addAll(sharing);
      if (sharing.isEmpty()) names.find(row.text(ShopColumn.PRODUCT)).ifPresent(routed::add);
    }
    if (routed.isEmpty()) return;
    for (Row row : rows) {
      String name = row.text(ShopColumn.PRODUCT);
      if (name.isEmpty()
          && row.has(ShopColumn.DESCRIPTION)
          && !row.has(ShopColumn.ROUTE)
          && !needsDemand) {
        withoutCode.add(row.number());
        row.note(
            "no code",
            () -> Names.quoted(row.text(ShopColumn.DESCRIPTION)) + " has no code, and is left out");
      }
      if (name.isEmpty() || routed.contains(name)) continue;
      if (Totals.isLabel(name)) {
        leftOut.add(name);
        row.note("total", () -> Names.quoted(name) + " has no routing, and is skipped as a total");
      } else if (!needsDemand || row.text(ShopColumn.DEMAND).matches("[0.,% ]*")) {
        leftOut.add(name);
        row.note("no routing", () -> Names.quoted(name) + " has no routing, and is left out");
      }
    }
  }

  /** The products that name this row's routing by its number, as Business Central's items do. */
  public List<String> sharingRouting(Row routingRow) {
    return byRoutingNumber.getOrDefault(routingRow.text(ShopColumn.PRODUCT), List.of());
  }

  public List<Row> keptRows() {
    List<Row> kept =
        rows.stream()
            .filter(
                row ->
                    !isLeftOut(row.text(ShopColumn.PRODUCT)) && !withoutCode.contains(row.number()))
            .toList();
    if (kept.size() > ShopLimits.PRODUCTS)
      throw new TableException(table.file(), Wording.pastLimit(ShopLimits.PRODUCTS, "products"));
    return kept;
  }

  /** Adds a product that an order list brings. */
  public void add(String name) {
    names.add(name);
    leftOut.remove(name);
  }

  /** Whether an unknown name is close to a product's. P-11 beside P-12 is another product. */
  boolean mayBeMisspelt(String written) {
    return misspelt.computeIfAbsent(
        written,
        name ->
            Names.closest(name, names.all())
                .filter(
                    other ->
                        other.replaceAll("\\D", "").equals(name.replaceAll("\\D", ""))
                            || leftOut.contains(other))
                .isPresent());
  }

  public boolean isLeftOut(String name) {
    return leftOut.contains(name);
  }

  public KnownNames leftOut() {
    return new KnownNames(leftOut);
  }

  /**
   * A table that names no known product probably has the wrong column, so it gets one error instead
   * of one per row.
   */
  public boolean refusesAllOf(Table other) {
    List<String> written = other.texts(ShopColumn.PRODUCT).distinct().toList();
    if (written.size() < 3
        || written.stream()
            .anyMatch(name -> names.find(name).isPresent() || byRoutingNumber.containsKey(name)))
      return false;
    other.error(
        "nothing under "
            + Names.quoted(other.headingOf(ShopColumn.PRODUCT))
            + " is a known product: it has "
            + Names.list(written.subList(0, 3))
            + ", and the products table has "
            + Names.list(table.texts(ShopColumn.PRODUCT).limit(3).toList())
            + "; choose the right column with option 'column' product=HEADER");
    return true;
  }
}
