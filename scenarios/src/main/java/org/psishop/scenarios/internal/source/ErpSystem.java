package org.psishop.scenarios.internal.source;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Vocabulary;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Names;

/**
 * Recognises the system that wrote a sheet. One word means different things in different systems,
 * so each has a file of its own meanings, in the folder systems.
 *
 * @param name empty for any other system
 */
public record ErpSystem(String name, Vocabulary words) {
  static final ErpSystem OTHER = new ErpSystem("", ShopVocabulary.WORDS);
  private static final List<ErpSystem> KNOWN =
      Stream.of("Odoo", "ERPNext", "Tryton", "JobBOSS").map(ErpSystem::load).toList();

  public static ErpSystem of(Sheet sheet) {
    for (Sheet.Line line : sheet.top()) {
      Set<String> headers = line.cells().stream().map(Names::key).collect(toSet());
      for (ErpSystem system : KNOWN) {
        if (system.words.terms("signature").stream()
            .anyMatch(
                term ->
                    headers.contains(term.key())
                        && (term.beside().isEmpty() || headers.contains(term.beside()))))
          return system;
      }
    }
    String file = Names.key(Source.stemOf(sheet.file()));
    return KNOWN.stream()
        .filter(
            system ->
                system.words.terms("file name").stream()
                    .anyMatch(term -> file.contains(term.key())))
        .findFirst()
        .orElse(OTHER);
  }

  public static ErpSystem of(Table table) {
    return KNOWN.stream()
        .filter(system -> system.words.equals(table.schema().vocabulary()))
        .findFirst()
        .orElse(OTHER);
  }

  /** The columns of a schema that a sheet has, in the words of its system. */
  public static List<Column> columnsIn(
      Sheet sheet, Schema schema, Map<Column, List<String>> mapping) {
    return Table.columnsIn(sheet, schema.in(of(sheet).words), mapping);
  }

  public boolean isKnown() {
    return !name.isEmpty();
  }

  /** What its export calls a column, for a message that asks for it. */
  public Optional<String> headerFor(Column column) {
    return words.find("to export", column.label()).map(Vocabulary.Term::value);
  }

  private static ErpSystem load(String name) {
    return new ErpSystem(
        name,
        ShopVocabulary.WORDS.withSystem(
            ErpSystem.class, "/org/psishop/systems/" + name.toLowerCase(Locale.ROOT) + ".txt"));
  }
}
