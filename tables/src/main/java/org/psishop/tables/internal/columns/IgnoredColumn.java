package org.psishop.tables.internal.columns;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.text.internal.Names;

/**
 * Describes a column of the file that matched none in the schema, so that a caller can warn if it
 * seems to matter.
 */
public final class IgnoredColumn {
  private static final int MOST_VALUES = 50;

  final int index;
  private final String header;
  private final List<BodyLine> lines;
  private final Vocabulary vocabulary;

  IgnoredColumn(String header, int index, List<BodyLine> lines, Vocabulary vocabulary) {
    this.header = header;
    this.index = index;
    this.lines = lines;
    this.vocabulary = vocabulary;
  }

  public String header() {
    return header;
  }

  /** Its first few different values, without blanks. */
  public List<String> values() {
    return lines.stream()
        .map(line -> line.cell(index))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .limit(MOST_VALUES)
        .toList();
  }

  /** Whether it holds a number other than those that would change nothing. */
  public boolean hasNumberOtherThan(double... neutral) {
    return values().stream()
        .filter(cell -> Character.isDigit(cell.charAt(0)))
        .mapToDouble(cell -> Totals.roughValue(cell.replaceFirst("[ %\\p{L}]+$", "")))
        .anyMatch(value -> DoubleStream.of(neutral).noneMatch(own -> own == value));
  }

  /**
   * Whether it holds amounts, going by its values alone: several, whole, and no running number. A
   * header that is about one of {@code otherTopics} rules it out.
   */
  public boolean holdsCountsUpTo(int most, List<String> otherTopics) {
    double[] numbers = values().stream().mapToDouble(Totals::roughValue).toArray();
    boolean runs =
        numbers.length > 2
            && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
    return numbers.length > 1
        && !runs
        && otherTopics.stream().noneMatch(this::isAbout)
        && DoubleStream.of(numbers)
            .allMatch(own -> own == Math.rint(own) && 1 <= own && own <= most);
  }

  public boolean holdsUnitsOfTime() {
    List<String> values = values();
    return values.stream().anyMatch(cell -> cell.length() > 1)
        && values.stream().allMatch(cell -> TimeScale.of(cell).isPresent());
  }

  /** Whether its header has a word from the vocabulary's hints for a topic. */
  public boolean isAbout(String topic) {
    String key = Names.key(header);
    return vocabulary.terms("hint " + topic).stream()
        .map(Vocabulary.Term::key)
        .anyMatch(
            hint ->
                hint.matches("[a-z]{2}")
                    ? Stream.of(ParsedHeader.spaced(header).split("\\P{L}+")).anyMatch(hint::equals)
                    : key.contains(hint));
  }

  public boolean resembles(Column column) {
    return isAbout(column.label()) || vocabulary.isMisspelling(header, column);
  }
}
