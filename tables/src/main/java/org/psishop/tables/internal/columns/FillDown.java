package org.psishop.tables.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.text.internal.Names;

/** Fills the cells that a report leaves blank because they are the same as in the row above. */
final class FillDown {
  private final Header header;
  private final String file;
  private final Diagnostics diagnostics;

  FillDown(Header header, String file, Diagnostics diagnostics) {
    this.header = header;
    this.file = file;
    this.diagnostics = diagnostics;
  }

  List<BodyLine> filled(List<BodyLine> lines) {
    Column group = header.schema.groupedBy();
    return group == null ? lines : withGroup(withParents(lines), group);
  }

  /** A record with child rows has its own fields in the first of them only. */
  private List<BodyLine> withParents(List<BodyLine> lines) {
    Column key = header.schema.parent().get(0);
    if (header.indexOf(key) < 0) return lines;
    List<BodyLine> children = blankIn(lines, key);
    if (children.isEmpty()) return lines;
    List<Column> present =
        header.schema.parent().stream().filter(header.columns()::contains).toList();
    List<Column> blank =
        present.stream().filter(own -> blankIn(children, own).size() == children.size()).toList();
    boolean needsKey = header.schema.required().contains(key);
    // Where the key is optional, a row without it only continues the one above if other cells are
    // blank too.
    boolean lacksMore =
        blank.size() > 1
            && blank.get(1) == present.get(1)
            && blank.stream().anyMatch(header.schema.required()::contains);
    if (!needsKey && !lacksMore) return lines;
    return carriedDown(lines, key, blank, needsKey && isWrittenOnce(lines, key));
  }

  /** Only a list that names each group once is grouped. In any other, a blank is a mistake. */
  private List<BodyLine> withGroup(List<BodyLine> lines, Column group) {
    boolean leads = header.indexOf(group) < header.indexOf(header.schema.parent().get(0));
    return blankIn(lines, group).size() > (leads ? 0 : 1) && isWrittenOnce(lines, group)
        ? carriedDown(lines, group, List.of(group), false)
        : lines;
  }

  private List<BodyLine> carriedDown(
      List<BodyLine> lines, Column key, List<Column> columns, boolean sure) {
    String message =
        "a blank under "
            + Names.list(columns.stream().map(Column::label).toList())
            + " is read as the same as in the row above";
    List<BodyLine> filled = new ArrayList<>();
    BodyLine parent = null;
    for (BodyLine written : lines) {
      BodyLine line = written;
      if (line.has(header.indexOf(key))) parent = line;
      else if (parent != null) {
        for (Column column : columns)
          line = line.with(header.indexOf(column), parent.cell(header.indexOf(column)));
        if (sure) diagnostics.noteOfRow(file, line.number(), message, () -> message);
        else diagnostics.warningOfRow(file, line.number(), message, () -> message);
      }
      filled.add(line);
    }
    return filled;
  }

  private List<BodyLine> blankIn(List<BodyLine> lines, Column column) {
    int index = header.indexOf(column);
    return lines.stream().filter(line -> !line.has(index)).toList();
  }

  private boolean isWrittenOnce(List<BodyLine> lines, Column column) {
    int index = header.indexOf(column);
    List<String> values =
        lines.stream().filter(line -> line.has(index)).map(line -> line.cell(index)).toList();
    return values.stream().distinct().count() == values.size();
  }
}
