package org.psishop.internal.table;

import java.util.stream.Stream;
import java.util.List;

/** The columns of one kind of table. */
public record Schema(String name, List<Column> required, List<Column> optional) {
  public List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
