package org.psishop.app.internal.store;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.lists.Imported;
import org.psishop.scenarios.internal.source.ExampleOpenOrders;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;

/**
 * Keeps the ERP's exports that a shop was made from, and imports them as the command {@code import}
 * does.
 */
public record ShopExports(StoredShop shop) {
  static final String FOLDER = "exports/";

  public static boolean areExports(List<Source> files) {
    return ScenarioReader.silent().holdsExports(new ScenarioFiles("", files, List.of()));
  }

  public List<String> paths() {
    return shop.list("exports").stream()
        .filter(Source::isTableFileName)
        .map(name -> FOLDER + name)
        .toList();
  }

  /** Imports them without storing anything, for what the reader then has to say. */
  public void check(ScenarioReader reader) {
    imported(stored(), reader);
  }

  /**
   * Takes newer exports in place of the last, and keeps the planner's edits. A shop with no tables
   * yet keeps them even if they cannot be read.
   */
  public void replace(Map<String, byte[]> files, String now) {
    List<Source> exports =
        files.entrySet().stream().map(file -> new Source(file.getKey(), file.getValue())).toList();
    Map<String, byte[]> written = new LinkedHashMap<>();
    files.forEach((name, bytes) -> written.put(FOLDER + name, bytes));
    Optional<Imported> imported =
        shop.tableNames().isEmpty()
            ? importedIfReadable(exports)
            : Optional.of(imported(exports, ScenarioReader.silent()));
    shop.change(written, paths().stream().filter(path -> !written.containsKey(path)).toList());
    imported.ifPresent(tables -> store(tables, exports, now));
  }

  /** After a change to how they are read. If they cannot be, the shop's description says why. */
  public void importAgain(String now) {
    List<Source> exports = stored();
    if (exports.isEmpty()) return;
    boolean isFirst = shop.tableNames().isEmpty();
    importedIfReadable(exports)
        .ifPresent(
            tables -> {
              if (isFirst) store(tables, exports, now);
              else shop.write(tables.files());
            });
  }

  /** A single export serves as the open orders itself, so that messages name its rows. */
  private void store(Imported imported, List<Source> exports, String now) {
    shop.write(imported.files());
    new OpenOrdersFile(shop)
        .save(
            exports.size() == 1
                ? exports.get(0)
                : new Source(
                    ExampleOpenOrders.FILE,
                    requireNonNull(imported.files().get(ExampleOpenOrders.FILE))),
            now);
  }

  private List<Source> stored() {
    return paths().stream()
        .flatMap(path -> shop.file(path).stream())
        .map(file -> new Source(file.name().substring(FOLDER.length()), file.bytes()))
        .toList();
  }

  private Optional<Imported> importedIfReadable(List<Source> exports) {
    try {
      return Optional.of(imported(exports, ScenarioReader.silent()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Imported imported(List<Source> exports, ScenarioReader reader) {
    return reader.importInto(
        new ScenarioFiles(shop.name(), exports, List.of(), shop.options()), shop::file);
  }
}
