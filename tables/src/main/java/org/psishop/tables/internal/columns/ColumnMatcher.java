package org.psishop.tables.internal.columns;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.psishop.tables.internal.columns.Vocabulary.Term;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.text.internal.Names;

/**
 * Decides which cell of a header row is which column. A header that the user named wins, and
 * otherwise the best match in the vocabulary.
 */
final class ColumnMatcher {
  /**
   * Records that a header cell may be a certain column.
   *
   * @param rank lower is better
   * @param mapped whether the user named it
   */
  record Match(int index, ParsedHeader heading, Term term, int rank, boolean mapped) {}

  // Successive names in the vocabulary rank this far apart, so that a small penalty does not
  // reorder them.
  private static final int NEXT_TERM = 10;
  private static final int SMALL_PENALTY = 5;
  private static final int IN_CHILD_TABLE = 10_000;
  private static final int QUALIFIED_AMOUNT = 20_000;
  private static final int WRONG_CONTENT = 40_000;
  private static final int ROWS_SAMPLED = 200;

  private final Schema schema;
  private final Map<Column, List<String>> mapping;
  private final HeaderTerms terms;
  private final Sheet.Line line;
  private final List<Sheet.Line> sample;
  private final List<List<ParsedHeader>> readings;
  private final Set<String> present;

  ColumnMatcher(
      HeaderTerms terms,
      Map<Column, List<String>> mapping,
      Sheet.Line line,
      List<Sheet.Line> below) {
    this.terms = terms;
    schema = terms.schema;
    this.mapping = mapping;
    this.line = line;
    sample = below.subList(0, Math.min(below.size(), ROWS_SAMPLED));
    // "Working hours" is a name of its own, and not "Working" in hours.
    readings =
        line.cells().stream()
            .map(
                cell ->
                    cell.isEmpty()
                        ? List.<ParsedHeader>of()
                        : ParsedHeader.candidatesFor(cell, schema.vocabulary()))
            .map(all -> !all.isEmpty() && terms.knows(all.get(0)) ? all.subList(0, 1) : all)
            .toList();
    present = readings.stream().flatMap(List::stream).map(ParsedHeader::key).collect(toSet());
  }

  /** For each column that is there, its best cells: more than one if they rank equally. */
  Map<Column, List<Match>> matches() {
    Map<Column, List<Match>> found = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    for (Column column : schema.columns()) keepBest(column, mapped(column), found, taken);
    for (Column column : schema.columns()) {
      if (!found.containsKey(column)) keepBest(column, named(column, taken), found, taken);
    }
    schema.required().stream()
        .filter(column -> !found.containsKey(column))
        .forEach(column -> takeFromOtherColumn(column, found, taken));
    return found;
  }

  /**
   * Gives a missing column the cell of another that has an alternative. In SAP's routings "Machine"
   * is a time, and the machine is under "Work Center".
   */
  private void takeFromOtherColumn(
      Column column, Map<Column, List<Match>> found, Set<Integer> taken) {
    for (Match wanted : named(column, Set.of())) {
      for (Column owner : schema.required()) {
        boolean owns =
            found.getOrDefault(owner, List.of()).stream()
                .anyMatch(own -> own.index() == wanted.index() && !own.mapped());
        List<Match> others = owns ? named(owner, taken) : List.of();
        if (others.isEmpty()) continue;
        keepBest(owner, others, found, taken);
        found.put(column, List.of(wanted));
        return;
      }
    }
  }

  private static void keepBest(
      Column column, List<Match> all, Map<Column, List<Match>> found, Set<Integer> taken) {
    if (all.isEmpty()) return;
    int best = all.stream().mapToInt(Match::rank).min().orElseThrow();
    List<Match> equal = all.stream().filter(match -> match.rank() == best).toList();
    found.put(column, equal);
    equal.forEach(match -> taken.add(match.index()));
  }

  /** The header as it was typed wins over one that differs in punctuation or has a unit. */
  private List<Match> mapped(Column column) {
    List<Match> all = new ArrayList<>();
    for (String header : mapping.getOrDefault(column, List.of())) {
      String key = Names.key(header);
      for (int i = 0; i < readings.size(); i++) {
        List<String> keys = readings.get(i).stream().map(ParsedHeader::key).toList();
        if (!keys.contains(key)) continue;
        int rank = line.cell(i).equals(header) ? 0 : keys.get(0).equals(key) ? 1 : 2;
        Term term = bestName(column, i).map(Match::term).orElse(Term.of(line.cell(i)));
        int index = i;
        if (all.stream().noneMatch(match -> match.index() == index))
          all.add(new Match(i, withUnit(column, i), term, rank, true));
      }
    }
    return all;
  }

  /** Of a header that the user named, only the unit matters. */
  private ParsedHeader withUnit(Column column, int index) {
    ParsedHeader whole = readings.get(index).get(0);
    boolean isDuration = column.kind() == Column.Kind.DURATION;
    String text = ParsedHeader.spaced(line.cell(index));
    // A short header such as "T" or "Std" is more likely a name than a unit.
    if (isDuration && text.length() > 3 && TimeScale.of(text).isPresent())
      return new ParsedHeader(whole.key(), text, ParsedHeader.Form.PLAIN);
    return readings.get(index).stream()
        .filter(heading -> !heading.unit().isEmpty())
        .filter(heading -> isDuration || heading.form() != ParsedHeader.Form.UNIT_WORD)
        .min(Comparator.comparing(heading -> Units.isNeutral(heading.unit())))
        .orElse(whole);
  }

  private List<Match> named(Column column, Set<Integer> taken) {
    return IntStream.range(0, readings.size())
        .filter(index -> !taken.contains(index))
        .mapToObj(index -> bestName(column, index))
        .flatMap(Optional::stream)
        .flatMap(match -> judgedByContent(column, match).stream())
        .toList();
  }

  private Optional<Match> bestName(Column column, int index) {
    List<Match> all = new ArrayList<>();
    int rank = 0;
    boolean afterAlike = false;
    for (Term term : terms.toTry(column, readings.get(index))) {
      boolean isLabel = rank == 0;
      if (!(term.alike() && afterAlike)) rank += NEXT_TERM;
      afterAlike = term.alike() && !isLabel;
      if (!term.beside().isEmpty() && !present.contains(term.beside())) continue;
      for (ParsedHeader heading : readings.get(index)) {
        if (heading.key().equals(term.key()) && suits(column, heading, term))
          all.add(new Match(index, heading, term, rank + penalty(column, heading, isLabel), false));
      }
    }
    return all.isEmpty()
        ? Optional.empty()
        : all.stream().min(Comparator.comparingInt(Match::rank));
  }

  /**
   * A rare name must match closely: "Capacity (h/day)" is not a count, and "No. (old)" is not an
   * order number.
   */
  private boolean suits(Column column, ParsedHeader heading, Term term) {
    // A planned start that stood in for an optional arrival would hold orders back for nothing.
    if (term.standIn()
        && column.kind() == Column.Kind.MOMENT
        && !schema.required().contains(column)) return false;
    if (heading.form() == ParsedHeader.Form.UNIT_WORD) return column.kind() == Column.Kind.DURATION;
    boolean usual = term.alike() && !schema.auxiliary().contains(column);
    if (usual || schema.required().contains(column)) return true;
    return heading.form() != ParsedHeader.Form.QUALIFIED
        && (column.kind() == Column.Kind.DURATION || Units.isNeutral(heading.unit()));
  }

  private static int penalty(Column column, ParsedHeader heading, boolean isLabel) {
    int small = SMALL_PENALTY + (isLabel ? NEXT_TERM : 0);
    return switch (heading.form()) {
      case PLAIN -> 0;
      case UNIT_WORD -> small;
      case CHILD -> IN_CHILD_TABLE;
      case QUALIFIED -> column.kind().isAmount() ? QUALIFIED_AMOUNT : small;
    };
  }

  /** "Operation" holds a number in one export, and a name beside "Sequence" in the next. */
  private Optional<Match> judgedByContent(Column column, Match match) {
    List<String> cells =
        sample.stream().map(row -> row.cell(match.index())).filter(c -> !c.isEmpty()).toList();
    boolean required = schema.required().contains(column);
    boolean wantsNumbers =
        column.kind() != Column.Kind.TEXT && !schema.auxiliary().contains(column);
    long numbers =
        cells.stream()
            .filter(
                cell ->
                    column.kind() == Column.Kind.POSITION
                        ? Character.isDigit(cell.charAt(0))
                        : cell.chars().anyMatch(Character::isDigit))
            .count();
    if (cells.isEmpty() ? !required : !wantsNumbers || numbers > 0) return Optional.of(match);
    if (!required && !match.term().alike() && column.kind() != Column.Kind.POSITION)
      return Optional.empty();
    return Optional.of(
        new Match(
            match.index(), match.heading(), match.term(), match.rank() + WRONG_CONTENT, false));
  }
}
