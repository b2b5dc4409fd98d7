package org.psishop.internal.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psishop.internal.table.Vocabulary;

/** Tells from the name of a file or sheet which table it may be. */
final class TableNames {
  static final List<String> TABLES =
      List.of("products", "routings", "machines", "orders", "settings", "c", "t");

  private TableNames() {}

  /** By a name that is sure to mean it, whatever the file holds. */
  static Optional<String> surelyTableOf(String name) {
    return TABLES.stream()
        .filter(
            table ->
                Vocabulary.find("table " + table, name).filter(Vocabulary.Term::alike).isPresent())
        .findFirst();
  }

  /** Also by an ERP's name, as in "Work Order" or "Work Center (mrp.workcenter) 2026-03-24". */
  static Optional<String> tableOf(String name) {
    String bare =
        Stream.of(name.replaceAll("\\([^)]*\\)", " ").split("\\P{L}+"))
            .filter(word -> !Vocabulary.has("table suffix", word))
            .collect(joining());
    return named(name).or(() -> bare.length() > 1 ? named(bare) : Optional.empty());
  }

  private static Optional<String> named(String name) {
    return TABLES.stream().filter(table -> Vocabulary.has("table " + table, name)).findFirst();
  }
}
