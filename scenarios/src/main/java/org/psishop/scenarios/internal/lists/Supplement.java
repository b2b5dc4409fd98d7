package org.psishop.scenarios.internal.lists;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.psishop.scenarios.internal.routes.MachineNames;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.text.internal.Names;

/**
 * Adds to a scenario what an order list says and its tables do not: each order's route, and new
 * products and work centres.
 */
public final class Supplement {
  private final ListTables made;
  private final TableSet tables;

  /** The list's open orders, or its history, take the place of the scenario's orders. */
  public Supplement(
      Sheet sheet, KnownShop shop, TableSet tables, SettingsTable settings, boolean openOrders) {
    this.tables = tables;
    shop.routes().machines.settle();
    made = new ListTables(Exports.list(List.of(sheet), true, tables, settings), shop, settings);
    tables.use("orders", openOrders ? made.open : made.history.table, made.file());
    List<String> products = names(made.products, ShopColumn.PRODUCT);
    if (!products.isEmpty())
      tables.diagnostics.warning(
          made.file(),
          "new products get assumed costs, and the routes of their orders: "
              + Names.list(products));
    warnOfNewCentres(made, shop.routes().machines, tables.diagnostics);
  }

  public Table products() {
    return tables.made(made.products, made.file(), Schemas.PRODUCTS);
  }

  public Table routings() {
    return tables.made(made.routings, made.file(), Schemas.ROUTINGS);
  }

  public Table machines() {
    return tables.made(made.machines, made.file(), Schemas.MACHINES);
  }

  public boolean isFromKnownSystem() {
    return made.list.system().isKnown();
  }

  /** A work centre that is renamed would otherwise lose its count and hours unnoticed. */
  static void warnOfNewCentres(ListTables made, MachineNames machines, Diagnostics diagnostics) {
    List<String> added =
        made.centres.stream().filter(name -> !machines.knows(name)).map(Names::quoted).toList();
    if (added.isEmpty()) return;
    Set<String> listed =
        made.list.orders().stream()
            .flatMap(order -> order.operations.stream())
            .map(own -> own.machine)
            .collect(toSet());
    List<String> gone =
        machines.known.stream().filter(name -> !listed.contains(name)).map(Names::quoted).toList();
    diagnostics.warning(
        made.file(),
        "new work centres count as one machine each: "
            + Names.list(added)
            + (gone.isEmpty()
                ? ""
                : ". Gone from the list: "
                    + Names.list(gone)
                    + ". If one was renamed, put its other name under description in the machines"
                    + " table"));
  }

  private static List<String> names(TextTable table, Column column) {
    return table.lines.stream().map(line -> Names.quoted(line.get(column.label()))).toList();
  }
}
