package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.psishop.scenarios.internal.routes.MachineNames;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableNames;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Names;

/**
 * Brings the tables of a new export into a scenario's folder. The folder keeps a copy of what the
 * last import made, which shows what the planner has changed since.
 */
public final class ImportFolder {
  /** The folder of those copies. */
  static final String AS_IMPORTED = "as-imported/";

  private final Function<String, Optional<Source>> files;

  public ImportFolder(Function<String, Optional<Source>> files) {
    this.files = files;
  }

  /**
   * A table in another file than the one that an import writes would lose its edits, or be read
   * twice.
   */
  public static void refuseOtherTables(Path folder) {
    for (String file : requireNonNullElse(folder.toFile().list(), new String[0])) {
      Optional<String> table =
          TableNames.surelyTableOf(Source.stemOf(file)).filter(any -> Source.isTableFileName(file));
      if (table.isPresent()
          && !List.of("crews", "changeovers").contains(table.get())
          && !file.equals(table.get() + ".csv"))
        throw new TableException(
            folder.resolve(file).toString(),
            "cannot be merged with an import; save it as "
                + table.get()
                + ".csv, or import into another folder");
    }
  }

  public SavedOptions options() {
    return files.apply(SavedOptions.FILE).map(SavedOptions::read).orElse(SavedOptions.NONE);
  }

  public Optional<Table> table(Schema schema, Diagnostics diagnostics) {
    return sheet(schema.name() + ".csv", diagnostics)
        .map(sheet -> new Table(sheet, schema, Map.of(), diagnostics));
  }

  public Imported merged(
      TableSet exports,
      SettingsTable settings,
      SavedOptions options,
      List<Assignment> assignments) {
    Diagnostics diagnostics = exports.diagnostics;
    Optional<Table> machines = table(Schemas.MACHINES, diagnostics).filter(Table::isUsable);
    refuseAnotherUnit(settings, diagnostics);
    ListTables made = Exports.read(exports, settings, machines);
    machines.ifPresent(
        table -> {
          MachineNames earlier = new MachineNames(List.of(table));
          earlier.settle();
          Supplement.warnOfNewCentres(made, earlier, diagnostics);
        });
    made.list.files().stream()
        .filter(file -> !file.operations.areReports)
        .forEach(file -> file.ignoredFacts().warn());
    Map<String, byte[]> written = new LinkedHashMap<>();
    int keptEdits = 0;
    for (TextTable table :
        List.of(
            made.products,
            made.routings,
            made.machines,
            made.history.table,
            made.settings(settings),
            made.open)) {
      String name = table.name + ".csv";
      Optional<Sheet> present = sheet(name, diagnostics);
      boolean isUntouched = Arrays.equals(bytesOf(name), bytesOf(AS_IMPORTED + name));
      TableMerge merge =
          new TableMerge(
              table,
              isUntouched ? present : sheet(AS_IMPORTED + name, diagnostics),
              present,
              diagnostics);
      if (table.name.equals("settings")) assignments.forEach(own -> assign(merge.merged, own));
      written.put(name, merge.merged.csv());
      written.put(
          AS_IMPORTED + name,
          merge.hasNoEdits() && !table.name.equals("settings")
              ? requireNonNull(written.get(name))
              : merge.imported.csv());
      keptEdits += merge.keptEdits;
    }
    // A later export may have no day above 12 to show this.
    Boolean dayFirst = made.list.main().dates.dayFirst;
    written.put(
        SavedOptions.FILE,
        options
            .with(
                List.of(),
                dayFirst == null
                    ? List.of()
                    : List.of(new Assignment("", "date_order", dayFirst ? "dmy" : "mdy")))
            .bytes());
    diagnostics.throwIfAny();
    int notPlanned =
        (int)
            made.list.orders().stream()
                .filter(order -> order.isOpen() && !order.problem.isEmpty())
                .count();
    int open = made.open.lines.size();
    return new Imported(
        made.list.system().name(),
        open,
        notPlanned,
        made.list.orders().size() - open,
        made.products.lines.size(),
        (int)
            made.machines.lines.stream()
                .filter(line -> !YesNoCells.of(line.get(ShopColumn.OUTSIDE.label())).orElse(false))
                .count(),
        keptEdits,
        written);
  }

  /** The rows that stay from earlier imports would then be misread. */
  private void refuseAnotherUnit(SettingsTable settings, Diagnostics diagnostics) {
    Unit earlier =
        table(Schemas.SETTINGS, diagnostics)
            .map(table -> new SettingsTable(List.of(table)).week().unit())
            .orElse(Unit.PERIOD);
    if (earlier != Unit.PERIOD && earlier != settings.week().unit())
      throw new TableException(
          "time_unit",
          "the folder's tables are in "
              + earlier.label()
              + "s; import into another folder to change that, or give source_time_unit if you mean"
              + " the export's times");
  }

  /** A setting that is given to an import counts as the planner's edit. */
  private static void assign(TextTable settings, Assignment given) {
    if (SavedOptions.OF_EXPORTS.contains(Names.key(given.setting()))) return;
    settings.lines.stream()
        .filter(
            line ->
                Names.key(line.get(ShopColumn.SETTING.label())).equals(Names.key(given.setting())))
        .findFirst()
        .orElseGet(() -> settings.add(null).set(ShopColumn.SETTING, given.setting()))
        .set(ShopColumn.VALUE, given.value())
        .set(ShopColumn.ASSUMED, null);
  }

  private byte[] bytesOf(String path) {
    return files.apply(path).map(Source::bytes).orElse(new byte[0]);
  }

  private Optional<Sheet> sheet(String path, Diagnostics diagnostics) {
    return files
        .apply(path)
        .map(
            source ->
                TableNames.sheetOf(source, Source.stemOf(path), diagnostics.withOwnCellLimit()))
        .filter(sheet -> !sheet.lines().isEmpty());
  }
}
