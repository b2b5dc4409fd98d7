package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.psishop.tables.internal.columns.Vocabulary;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Names;

/** Tells from the name of a file or sheet which table it may be. */
public final class TableNames {
  static final List<String> TABLES =
      List.of(
          "products",
          "routings",
          "machines",
          "changeovers",
          "crews",
          "people",
          "calendar",
          "orders",
          "settings",
          "c",
          "t");

  private TableNames() {}

  /** The table that a name certainly means, whatever the file holds. */
  public static Optional<String> surelyTableOf(String name) {
    return TABLES.stream()
        .filter(
            table ->
                ShopVocabulary.WORDS
                    .find("table " + table, name)
                    .filter(Vocabulary.Term::alike)
                    .isPresent())
        .findFirst();
  }

  /**
   * The table that a name may mean. ERP names count too, such as "Work Order" or "Work Center
   * (mrp.workcenter) 2026-03-24".
   */
  public static Optional<String> tableOf(String name) {
    String bare =
        Stream.of(name.replaceAll("\\([^)]*\\)", " ").split("\\P{L}+"))
            .filter(word -> !ShopVocabulary.WORDS.has("table suffix", word))
            .collect(joining());
    return named(name).or(() -> bare.length() > 1 ? named(bare) : Optional.empty());
  }

  /**
   * The one table of a file. In a workbook of several sheets, it is the one with the table's name.
   */
  public static Sheet sheetOf(Source source, String table, Diagnostics diagnostics) {
    Map<String, Supplier<Sheet>> all = source.sheets(ShopVocabulary.IS_HEADER, diagnostics);
    String wanted = tableOf(table).orElse(table);
    String name =
        all.keySet().stream()
            .filter(
                sheet -> all.size() == 1 || tableOf(sheet).orElse(Names.key(sheet)).equals(wanted))
            .min(Comparator.comparing(sheet -> surelyTableOf(sheet).isEmpty()))
            .orElseThrow(
                () ->
                    new TableException(
                        source.name(),
                        "has the sheets "
                            + Names.list(all.keySet())
                            + "; name the right one "
                            + table));
    return requireNonNull(all.get(name)).get();
  }

  private static Optional<String> named(String name) {
    return TABLES.stream()
        .filter(table -> ShopVocabulary.WORDS.has("table " + table, name))
        .findFirst();
  }
}
