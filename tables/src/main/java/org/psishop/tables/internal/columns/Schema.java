package org.psishop.tables.internal.columns;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes the columns of one kind of table, and the layouts that its reports may have.
 *
 * @param vocabulary lists the headers that each column may have
 * @param auxiliary columns that only qualify the others, such as a description or a base quantity
 * @param groupedBy the column whose value many rows share, or null if each row names its own thing
 * @param parent the columns that an export writes once for several rows, with their key first
 */
public record Schema(
    String name,
    Vocabulary vocabulary,
    List<Column> required,
    List<Column> optional,
    List<Column> auxiliary,
    @Nullable Column groupedBy,
    List<Column> parent) {
  public Schema(String name, Vocabulary vocabulary, List<Column> required, List<Column> optional) {
    this(name, vocabulary, required, optional, List.of(), null, List.of());
  }

  public Schema withAuxiliary(Column... columns) {
    return new Schema(name, vocabulary, required, optional, List.of(columns), groupedBy, parent);
  }

  public Schema withGroups(Column column, List<Column> parentColumns) {
    return new Schema(name, vocabulary, required, optional, auxiliary, column, parentColumns);
  }

  public Schema in(Vocabulary other) {
    return new Schema(name, other, required, optional, auxiliary, groupedBy, parent);
  }

  /** The same columns, of which only these are required. */
  public Schema needing(List<Column> needed) {
    return new Schema(
        name,
        vocabulary,
        needed,
        Stream.concat(required.stream(), optional.stream())
            .filter(column -> !needed.contains(column))
            .toList(),
        auxiliary,
        groupedBy,
        parent);
  }

  public List<Column> columns() {
    return Stream.of(required, optional, auxiliary).flatMap(List::stream).toList();
  }
}
