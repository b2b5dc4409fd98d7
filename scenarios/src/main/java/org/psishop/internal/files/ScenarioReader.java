package org.psishop.internal.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.table.BadValue;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Dialect;
import org.psishop.internal.table.Findings;
import org.psishop.internal.table.KnownNames;
import org.psishop.internal.table.Names;
import org.psishop.internal.table.Row;
import org.psishop.internal.table.Schema;
import org.psishop.internal.table.Sheet;
import org.psishop.internal.table.Source;
import org.psishop.internal.table.Table;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.Shop;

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
  private final Messages messages;
  private @Nullable Charset encoding;
  private KnownNames leftOut = new KnownNames(List.of());
  private Dialect dialect = Dialect.PLAIN;
  private List<Table> opened = List.of();

  /** Each of the columns is a column's name and the user's header for it. */
  public ScenarioReader(
      List<Map.Entry<String, String>> columns,
      List<Assignment> assignments,
      Consumer<String> notes) {
    this.assignments = assignments;
    messages = new Messages(notes);
    encoding = assignedEncoding();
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
    return messages.during(findings -> scenario(bundle, orders, replay, findings));
  }

  private Scenario scenario(
      Bundle bundle, @Nullable Source orders, boolean replay, Findings findings) {
    ShopTables tables = open(bundle, orders, Schemas.ORDERS, findings);
    tables.orders.ifPresent(table -> table.checkAsHistory(tables.settings.skipBadRows));
    Shop shop = tables.shop(tables.orders.flatMap(OrdersTable::firstDay));
    Demand demand = Demands.of(tables, shop, replay, findings);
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
    return messages.during(
        findings ->
            OpenOrdersTable.read(
                open(bundle, orders, Schemas.OPEN_ORDERS, findings), now, findings));
  }

  /**
   * A parameters table or a result.json, written in the manner of the scenario that was read last.
   */
  public Policy readParameters(Source source, Shop shop, Policy fallback) {
    Source decoded = encoding == null ? source : source.inEncoding(encoding);
    return messages.during(findings -> parameters(decoded, shop, fallback, findings));
  }

  private Policy parameters(Source source, Shop shop, Policy fallback, Findings findings) {
    Sheet sheet =
        !source.isWorkbook() && source.text(findings).stripLeading().startsWith("{")
            ? ResultFile.parameters(source, shop, findings)
            : TableNames.sheetOf(source, "parameters", findings);
    Table table = TableSet.table(sheet, Schemas.PARAMETERS, mapping, findings);
    if (!table.isUsable()) findings.throwIfAny();
    Policy policy =
        ParametersTable.read(table, shop, fallback, dialect.withCalendar(shop.calendar()), leftOut);
    findings.throwIfAny();
    return policy;
  }

  /** What may change the answer, of all readings so far. Each starts with its place. */
  public List<String> warnings() {
    return messages.warnings();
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
    TableSet tables = new TableSet(bundle, mapping, assignedEncoding(), findings);
    opened = tables.opened;
    SettingsTable settings =
        new SettingsTable(
            Stream.concat(
                    tables.open(Schemas.SETTINGS).stream(),
                    assignments.stream().map(given -> asTable(given, findings)))
                .toList());
    dialect = settings.dialect();
    encoding = settings.encoding().map(ScenarioReader::charset).orElse(null);
    tables.findTheRest(encoding);
    if (orders != null) tables.replaceOrders(orders);
    ShopTables read = new ShopTables(tables, settings, orderColumns, findings);
    leftOut = read.catalogue.leftOut();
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

  /** Needed before the settings table is read. A bad name is reported with the other settings. */
  private @Nullable Charset assignedEncoding() {
    Charset named = null;
    for (Assignment given : assignments) {
      try {
        if (Names.key(given.setting).equals("encoding")) named = Source.charsetNamed(given.value);
      } catch (BadValue e) {
        named = null;
      }
    }
    return named;
  }

  private static @Nullable Charset charset(Row row) {
    try {
      return Source.charsetNamed(row.text(Column.VALUE));
    } catch (BadValue e) {
      row.reject(Column.VALUE, e);
      return null;
    }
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
}
