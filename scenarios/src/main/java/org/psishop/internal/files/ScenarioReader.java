package org.psishop.internal.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Dialect;
import org.psishop.internal.table.Findings;
import org.psishop.internal.table.Names;
import org.psishop.internal.table.Schema;
import org.psishop.internal.table.Sheet;
import org.psishop.internal.table.Source;
import org.psishop.internal.table.Table;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;

/**
 * Reads scenarios, parameters and open orders with one user's options. Each reading throws an
 * {@link InputException} with all that is wrong.
 */
public final class ScenarioReader {
  /** A setting given on the command line, by the option that gave it. */
  public record Assignment(String option, String setting, String value) {}

  /** Headers that were not understood, and the columns that their table still lacks. */
  public record Unmapped(String file, List<String> headers, List<String> columns) {}

  private final Map<Column, List<String>> mapping = new EnumMap<>(Column.class);
  private final List<Assignment> assignments;
  private final Consumer<String> notes;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Dialect dialect = Dialect.PLAIN;
  private List<Table> opened = List.of();

  /** Each of the columns is a column's name and the user's header for it. */
  public ScenarioReader(
      List<Map.Entry<String, String>> columns,
      List<Assignment> assignments,
      Consumer<String> notes) {
    this.assignments = assignments;
    this.notes =
        text -> {
          if (text.startsWith(Findings.WARNING))
            warnings.add(text.substring(Findings.WARNING.length()));
          notes.accept(text);
        };
    for (Map.Entry<String, String> given : columns) {
      Column column =
          Stream.of(Column.values())
              .filter(known -> Names.key(known.label()).equals(Names.key(given.getKey())))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--column",
                          "unknown column "
                              + Names.quoted(given.getKey())
                              + Names.hint(
                                  given.getKey(),
                                  Stream.of(Column.values()).map(Column::label).toList())));
      mapping.computeIfAbsent(column, key -> new ArrayList<>()).add(given.getValue());
    }
  }

  public static ScenarioReader plain(Consumer<String> notes) {
    return new ScenarioReader(List.of(), List.of(), notes);
  }

  public Scenario read(Bundle bundle) {
    return read(bundle, null, false);
  }

  /**
   * Reads a scenario.
   *
   * @param orders takes the place of its orders table
   * @param replay whether the orders are one fixed book, rather than a history to draw from
   */
  public Scenario read(Bundle bundle, @Nullable Source orders, boolean replay) {
    Findings findings = new Findings(notes);
    ShopTables tables = open(bundle, orders, Schemas.ORDERS, findings);
    tables
        .orders
        .filter(table -> table.table.isUsable() && table.table.rows(dialect).isEmpty())
        .ifPresent(
            table ->
                findings.error(
                    table.table.file(), "has no orders; add a row for each below the header"));
    Shop shop = tables.shop(tables.orders.flatMap(OrdersTable::firstDay));
    Demand demand =
        tables
            .orders
            .map(table -> recorded(table, tables, shop.calendar(), replay))
            .orElseGet(() -> random(tables, shop, findings));
    return tables.settings.applyTo(
        new Scenario(
            bundle.name(),
            shop,
            demand,
            tables.settings.horizon,
            tables.settings.warmup,
            tables.today(),
            tables.products.stream().map(ProductRow::goal).toList(),
            tables.orders.map(table -> table.times.dated).orElse(false),
            tables.routes.stepNumbers()));
  }

  /** The shop of a scenario, with the orders that are open at a moment. */
  public OpenOrders readOpen(Bundle bundle, Source orders, String now) {
    Findings findings = new Findings(notes);
    return OpenOrdersTable.read(open(bundle, orders, Schemas.OPEN_ORDERS, findings), now, findings);
  }

  /**
   * A parameters table or a result.json, written in the manner of the scenario that was read last.
   */
  public Policy readParameters(Source source, Shop shop, Policy fallback) {
    Findings findings = new Findings(notes);
    Sheet sheet =
        !source.isWorkbook() && source.text(findings).stripLeading().startsWith("{")
            ? ResultFile.parameters(source, shop, findings)
            : TableSet.sheetOf(source, "parameters", findings);
    Policy policy =
        ParametersTable.read(
            new Table(sheet, Schemas.PARAMETERS, mapping, findings),
            shop,
            fallback,
            dialect.withCalendar(shop.calendar()));
    findings.throwIfAny();
    return policy;
  }

  /** What may change the answer, of all readings so far. Each starts with its place. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Of the last reading, whether or not it failed. */
  public List<Unmapped> unmapped() {
    return opened.stream()
        .filter(table -> !table.unknownHeaders().isEmpty())
        .map(
            table ->
                new Unmapped(
                    table.file(),
                    table.unknownHeaders(),
                    table.schema().columns().stream()
                        .filter(column -> !table.has(column))
                        .map(Column::label)
                        .toList()))
        .toList();
  }

  private ShopTables open(
      Bundle bundle, @Nullable Source orders, Schema orderColumns, Findings findings) {
    TableSet tables = new TableSet(bundle, mapping, findings);
    opened = tables.opened;
    if (orders != null) tables.replace("orders", orders);
    ShopTables read =
        new ShopTables(
            tables,
            assignments.stream().map(given -> asTable(given, findings)).toList(),
            orderColumns,
            findings);
    dialect = read.settings.dialect();
    mapping.forEach(
        (column, headers) ->
            headers.stream()
                .filter(header -> opened.stream().noneMatch(table -> table.hasHeader(header)))
                .forEach(
                    header ->
                        findings.note(
                            "--column",
                            "no table of the scenario has a header " + Names.quoted(header))));
    return read;
  }

  private static Table asTable(Assignment given, Findings findings) {
    return new Table(
        Sheet.of(
            given.option,
            List.of(List.of("setting", "value"), List.of(given.setting, given.value))),
        Schemas.SETTINGS,
        Map.of(),
        findings);
  }

  private static Demand recorded(
      OrdersTable table, ShopTables tables, ShopCalendar calendar, boolean replay) {
    List<Order> orders = table.on(calendar);
    if (replay) return new FixedOrders(orders);
    if (tables.products.stream().anyMatch(product -> product.rate() > 0))
      table.table.note(
          "demand comes from these orders, and not from the demand column of the products table");
    return table.times.dated
        ? OrderHistory.inWeeks(orders, calendar)
        : OrderHistory.inBlocks(orders);
  }

  private static Demand random(ShopTables tables, Shop shop, Findings findings) {
    boolean asked = Objects.equals(tables.settings.poisson, true);
    DemandRates rates =
        new DemandRates(
            IntStream.range(0, tables.products.size())
                .mapToObj(p -> tables.products.get(p).demand(shop.products().get(p)))
                .toList(),
            asked);
    if (rates.poisson() && !asked)
      findings.note(
          "arrivals",
          "total demand is more than one order per "
              + shop.calendar().unit().label()
              + ", so arrivals are Poisson");
    return rates;
  }
}
