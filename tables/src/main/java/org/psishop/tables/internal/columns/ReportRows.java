package org.psishop.tables.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psishop.tables.internal.input.Diagnostics;

/**
 * Separates a report's totals, group headings and captions from its data. A row is only dropped if
 * it could not be read as data, so an item that is called "Total" is safe.
 */
final class ReportRows {
  /** "Bracket (3)" or "Product: Bracket". */
  private static final Pattern GROUP_LABEL = Pattern.compile("(.+) \\(\\d+\\)|[^:\\d]+: *(.+)");

  private static final int MOST_BETWEEN_DATA = 5;

  private final Header header;
  private final List<BodyLine> lines;
  private final String file;
  private final Diagnostics diagnostics;
  private final int[] amounts;
  private final int[] descriptions;
  private final int groupIndex;

  ReportRows(Header header, List<BodyLine> lines, String file, Diagnostics diagnostics) {
    this.header = header;
    this.lines = lines;
    this.file = file;
    this.diagnostics = diagnostics;
    amounts = indexesOf(true);
    descriptions = indexesOf(false);
    Column group = header.schema.groupedBy();
    groupIndex = group == null ? -1 : header.indexOf(group);
  }

  List<BodyLine> withoutTotalsAndGroups() {
    List<BodyLine> data = new ArrayList<>();
    String group = "";
    for (int at = 0; at < lines.size(); at++) {
      BodyLine line = lines.get(at);
      if (isData(line)) {
        if (line.has(groupIndex)) group = "";
        data.add(group.isEmpty() ? line : line.with(groupIndex, group));
      } else if (described(line).isEmpty() && !hasAmounts(line)) {
        skip(line, "has nothing in the columns that are read");
      } else if (isTotal(at)) {
        skip(line, "is a total");
      } else if (!isComplete(line) && groupLabel(at).isPresent()) {
        group = groupLabel(at).orElseThrow();
        skip(line, "is a group heading");
      } else if (!isComplete(line) && isCaption(line)) {
        skip(line, "is a caption");
      } else {
        data.add(group.isEmpty() || line.has(groupIndex) ? line : line.with(groupIndex, group));
      }
    }
    return data;
  }

  /** A total or heading has one label at most, beside its group's name. A row with more is data. */
  private boolean isData(BodyLine line) {
    int labels = 0;
    int last = -1;
    for (int index : descriptions) {
      if (index != groupIndex && line.has(index)) {
        labels++;
        last = index;
      }
    }
    if (groupIndex < 0 || labels > 1) return labels > 0;
    if (labels == 0 || !line.has(groupIndex) || Totals.isLabel(line.cell(last))) return false;
    return !Totals.isLabel(line.cell(groupIndex)) || isComplete(line);
  }

  private boolean isTotal(int at) {
    BodyLine line = lines.get(at);
    List<Integer> described = described(line);
    boolean onlyGroup = described.equals(List.of(groupIndex));
    if (described.isEmpty() || onlyGroup)
      return line.written().cells().stream().anyMatch(Totals::isLabel) || addsUp(at, -1);
    String label =
        line.cell(described.stream().filter(i -> i != groupIndex).findAny().orElseThrow());
    // A spreadsheet's total may add up the step numbers too.
    if (Totals.isLabel(line.cell(groupIndex)) && !isComplete(line) && addsUp(at, -1)) return true;
    // A machine may be called "Result check".
    return Totals.isLabel(label)
        && (!isComplete(line) || Vocabulary.GENERAL.has("total", label) || addsUp(at, -1));
  }

  /** The value that the rows below take, which is empty if they have their own. */
  private Optional<String> groupLabel(int at) {
    BodyLine line = lines.get(at);
    List<Integer> described = described(line);
    if (groupIndex < 0 || described.size() != 1 || at + 1 == lines.size()) return Optional.empty();
    String label = line.cell(described.get(0));
    String next = lines.get(at + 1).cell(groupIndex);
    Matcher parts = GROUP_LABEL.matcher(label);
    boolean marked = parts.matches();
    String name = !marked ? label : parts.group(1) != null ? parts.group(1) : parts.group(2);
    boolean heads = next.isEmpty() ? line.has(groupIndex) || !hasDigit(label) : next.equals(name);
    if (!marked && !(heads && (!hasAmounts(line) || addsUp(at, 1)))) return Optional.empty();
    return Optional.of(next.isEmpty() ? name : "");
  }

  /** A lone text such as "Page 2 of 3". A lone code may be a row that was left unfinished. */
  private boolean isCaption(BodyLine line) {
    List<Integer> described = described(line);
    if (described.size() != 1 || hasAmounts(line)) return false;
    int index = described.get(0);
    String text = line.cell(index);
    if (index > 0 && isRequired(index)) return false;
    if (index != groupIndex) return text.matches(".*\\p{L}.* .*|.* .*\\p{L}.*") || !hasDigit(text);
    return text.split(" ", -1).length > 2 || text.contains(":");
  }

  /** Whether an amount is the sum of some rows of data next to it, in one direction. */
  private boolean addsUp(int at, int direction) {
    BodyLine line = lines.get(at);

    for (int index : amounts) {
      double wanted = Totals.roughValue(line.cell(index));
      double sum = 0;
      int rows = 0;
      int others = 0;
      for (int i = at + direction; i >= 0 && i < lines.size(); i += direction) {
        BodyLine other = lines.get(i);
        boolean isData = isData(other) || described(other).stream().anyMatch(this::isRequired);
        others = isData ? 0 : others + 1;
        if (others > MOST_BETWEEN_DATA) break;
        if (!isData || !other.has(index)) continue;
        sum += Totals.roughValue(other.cell(index));
        // One equal number proves nothing, unless the row names the same group.
        boolean named =
            line.has(groupIndex) && other.cell(groupIndex).equals(line.cell(groupIndex));
        if ((++rows > 1 || named) && wanted > 0 && Math.abs(sum - wanted) < 1e-6 * wanted)
          return true;
        if (!(sum < wanted)) break;
      }
    }
    return false;
  }

  /**
   * Whether it has all that is required, but for a group's name that may be left to the row above.
   */
  private boolean isComplete(BodyLine line) {
    return header.schema.required().stream()
        .map(header::indexOf)
        .allMatch(index -> index == groupIndex || line.has(index));
  }

  private boolean isRequired(int index) {
    return index != groupIndex
        && header.schema.required().stream().anyMatch(column -> header.indexOf(column) == index);
  }

  private List<Integer> described(BodyLine line) {
    return IntStream.of(descriptions).filter(line::has).boxed().toList();
  }

  private boolean hasAmounts(BodyLine line) {
    return IntStream.of(amounts).anyMatch(line::has);
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private int[] indexesOf(boolean isAmount) {
    return header.columns().stream()
        .filter(column -> column.kind().isAmount() == isAmount)
        .mapToInt(header::indexOf)
        .toArray();
  }

  private void skip(BodyLine line, String why) {
    diagnostics.noteOfRow(file, line.number(), why, () -> "this row " + why + ", and is skipped");
  }
}
