package org.psishop.internal.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns of one kind of table. */
public record Schema(String name, List<Column> required, List<Column> optional) {
  public List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
