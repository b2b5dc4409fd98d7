package org.psishop.planning.internal.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Vocabulary;
import org.psishop.text.internal.Names;

/** Defines the columns of a log and of the orders table beside it, and loads their headers. */
final class LogSchemas {
  static final Vocabulary WORDS =
      Vocabulary.load(LogSchemas.class, "/org/psishop/planning/log-words.txt");

  static final Schema LOG =
      new Schema(
          "log",
          WORDS,
          List.of(LogColumn.ORDER),
          Stream.<Column>of(LogColumn.values())
              .filter(column -> column != LogColumn.ORDER)
              .toList());

  /** It has the headers of a scenario's orders table. */
  static final Schema ORDERS =
      new Schema(
          "orders",
          ShopVocabulary.WORDS,
          List.of(LogColumn.ORDER),
          List.of(LogColumn.PRODUCT, LogColumn.QUANTITY, LogColumn.ARRIVAL, LogColumn.DUE));

  private LogSchemas() {}

  /** Adds the headers that win over a column's own label, where the user named none. */
  static Map<Column, List<String>> withPreferredHeaders(Map<Column, List<String>> mapping) {
    Set<String> taken =
        mapping.values().stream().flatMap(List::stream).map(Names::key).collect(Collectors.toSet());
    Map<Column, List<String>> all = new HashMap<>(mapping);
    for (Column column : LOG.columns())
      all.putIfAbsent(
          column,
          WORDS.terms("preferred " + column.label()).stream()
              .filter(term -> !taken.contains(term.key()))
              .map(Vocabulary.Term::name)
              .toList());
    return all;
  }
}
