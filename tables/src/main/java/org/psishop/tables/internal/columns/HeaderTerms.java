package org.psishop.tables.internal.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.tables.internal.columns.Vocabulary.Term;

/** Indexes the names that a schema's columns go by, once for all rows that may be its header. */
final class HeaderTerms {
  final Schema schema;
  private final Map<Column, List<Term>> byColumn = new HashMap<>();
  private final Map<String, Set<Column>> columnsByKey = new HashMap<>();

  HeaderTerms(Schema schema) {
    this.schema = schema;
    for (Column column : schema.columns()) {
      List<Term> terms = schema.vocabulary().headers(column, schema.name());
      byColumn.put(column, terms);
      for (Term term : terms)
        columnsByKey.computeIfAbsent(term.key(), key -> new HashSet<>()).add(column);
    }
  }

  boolean knows(ParsedHeader heading) {
    return columnsByKey.containsKey(heading.key());
  }

  /** A column's names, best first, or none if no reading of a cell is among them. */
  List<Term> toTry(Column column, List<ParsedHeader> readings) {
    for (ParsedHeader heading : readings) {
      if (columnsByKey.getOrDefault(heading.key(), Set.of()).contains(column))
        return byColumn.getOrDefault(column, List.of());
    }
    return List.of();
  }
}
