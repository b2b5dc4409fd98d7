package org.psishop.tables.internal.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.psishop.tables.internal.columns.ColumnMatcher.Match;
import org.psishop.tables.internal.columns.Vocabulary.Term;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/**
 * Finds where a table states each column's unit: in a column beside it, in a row below the header,
 * or in the header itself.
 */
final class ColumnUnits {
  private static final String UNIT_HEADER = "unit header";

  private final Header header;
  private final Vocabulary vocabulary;
  private final Map<Column, String> stated = new HashMap<>();
  private final Map<Column, Integer> unitColumns = new HashMap<>();
  private final Map<Integer, Map<String, String>> unitByCell = new HashMap<>();

  ColumnUnits(Header header) {
    this.header = header;
    vocabulary = header.schema.vocabulary();
    for (Column column : header.columns())
      stated.put(column, header.match(column).orElseThrow().heading().unit());
  }

  /** Takes the units from a row such as ",,,min,min", and says whether it is one. */
  boolean takeUnitRow(BodyLine line) {
    Map<Column, String> units = new HashMap<>();
    for (Column column : header.columns()) {
      String unit =
          line.cell(header.indexOf(column))
              .toLowerCase(Locale.ROOT)
              .replaceAll("^[(\\[]|[)\\]]$", "")
              .replaceFirst("^in ", "");
      if (unit.isEmpty() || unit.equals("-")) continue;
      if (column.kind() == Column.Kind.TEXT) {
        // A row with a name of its own is data, as in "time_unit,hour".
        if (header.schema.required().contains(column) && !unit.matches("units?|text")) return false;
        continue;
      }
      boolean isValue = column.kind() == Column.Kind.TIMED_STEPS || unit.matches("[^/]*\\d.*");
      if (isValue || !Units.looksLikeUnit(unit)) return false;
      units.put(column, unit);
    }
    stated.putAll(units);
    return !units.isEmpty();
  }

  /** Finds the columns that give a unit for each row. */
  void findUnitColumns(List<BodyLine> lines, String file, Diagnostics diagnostics) {
    List<Integer> unnamed = new ArrayList<>();
    for (int index : header.unmatched()) {
      List<String> keys = keysOf(index);
      Optional<Column> owner = durations().stream().filter(own -> isUnitOf(own, keys)).findFirst();
      if (keys.stream()
          .anyMatch(key -> Vocabulary.GENERAL.has(UNIT_HEADER, key.replaceAll("\\d+$", "")))) {
        if (holdsUnitsOfTime(index, lines)) unnamed.add(index);
      } else owner.ifPresent(column -> unitColumns.putIfAbsent(column, index));
    }
    List<Column> open =
        durations().stream().filter(own -> !hasUnitColumn(own) && stated(own).isEmpty()).toList();
    for (Column column : open) {
      int next = header.indexOf(column) + 1;
      if (unnamed.contains(next)) unitColumns.put(column, next);
      else if (unnamed.size() == 1 && !unnamed.contains(afterColumnWithUnit())) {
        unitColumns.put(column, unnamed.get(0));
        if (next > unnamed.get(0))
          diagnostics.warning(
              file,
              Names.quoted(header.line.cell(unnamed.get(0)))
                  + " is taken as the unit of "
                  + Names.quoted(header.line.cell(next - 1))
                  + " too; if it is not, put a unit in that header");
      }
    }
  }

  Collection<Integer> unitColumnIndexes() {
    return unitColumns.values();
  }

  boolean hasUnitColumn(Column column) {
    return unitColumns.containsKey(column);
  }

  /** The unit that the header or the unit row states, or empty. */
  String stated(Column column) {
    return stated.getOrDefault(column, "");
  }

  /**
   * The unit of a whole column. A unit that the vocabulary only assumes for a header is not applied
   * if the user named that header.
   */
  String ofColumn(Column column) {
    if (!stated(column).isEmpty()) return stated(column);
    return header
        .match(column)
        .filter(match -> !match.mapped() || spellsOutUnit(match.term()))
        .map(match -> match.term().value())
        .orElse("");
  }

  /** The unit that one row gives, or empty. */
  String ofRow(Column column, BodyLine line) {
    Integer index = unitColumns.get(column);
    if (index == null) return "";
    return unitByCell
        .computeIfAbsent(index, key -> new HashMap<>())
        .computeIfAbsent(line.cell(index), cell -> decoded(index, cell));
  }

  /** What to tell the user about a column of bare numbers whose unit the file does not state. */
  Optional<String> ambiguityWarning(Column column, Dialect dialect) {
    Match match = header.match(column).orElseThrow();
    Term term = match.term();
    String usual = term.value().isEmpty() ? term.possibleValue() : term.value();
    String own = dialect.timeBase().unit();
    if (usual.isEmpty() || term.certain() || !stated(column).isEmpty() || spellsOutUnit(term))
      return Optional.empty();
    String name = usual.equals("h") ? "hour" : "minute";
    if (name.equals(own)) return Optional.empty();
    return Optional.of(
        Names.quoted(header.line.cell(match.index()))
            + (ofColumn(column).isEmpty()
                ? " is read in " + own + "s, but some systems write it in " + name + "s"
                : " is read in " + name + "s, as its system writes it")
            + "; end the header with a unit, such as (min) or (h), to be sure");
  }

  private static boolean spellsOutUnit(Term term) {
    return !term.value().isEmpty() && Units.looksLikeUnit(term.name().replaceAll("[^\\p{L}]", " "));
  }

  private String decoded(int index, String cell) {
    return keysOf(index).stream()
        .flatMap(key -> vocabulary.find("unit code " + key, cell).stream())
        .map(Term::value)
        .findFirst()
        .orElse(cell.toLowerCase(Locale.ROOT));
  }

  private List<String> keysOf(int index) {
    return ParsedHeader.candidatesFor(header.line.cell(index), vocabulary).stream()
        .map(ParsedHeader::key)
        .toList();
  }

  private List<Column> durations() {
    return header.columns().stream().filter(own -> own.kind() == Column.Kind.DURATION).toList();
  }

  /** A unit right after a column that has its own belongs to that column alone. */
  private int afterColumnWithUnit() {
    return durations().stream()
        .filter(column -> !stated(column).isEmpty())
        .mapToInt(column -> header.indexOf(column) + 1)
        .findFirst()
        .orElse(-1);
  }

  /** "Run Time Unit", "Einheit Rüstzeit", or a name of its own such as "StdFormat". */
  private boolean isUnitOf(Column column, List<String> keys) {
    if (keys.stream().anyMatch(key -> vocabulary.has(UNIT_HEADER + " " + column.label(), key)))
      return true;
    List<String> names = new ArrayList<>(keysOf(header.indexOf(column)));
    vocabulary.headers(column, header.schema.name()).forEach(term -> names.add(term.key()));
    return Vocabulary.GENERAL.terms(UNIT_HEADER).stream()
        .map(Term::key)
        .anyMatch(
            unit ->
                names.stream()
                    .anyMatch(name -> keys.contains(name + unit) || keys.contains(unit + name)));
  }

  /** A bare "Unit" may as well hold pieces or metres. */
  private static boolean holdsUnitsOfTime(int index, List<BodyLine> lines) {
    return lines.stream()
        .map(line -> line.cell(index))
        .distinct()
        .limit(100)
        .anyMatch(cell -> !cell.equalsIgnoreCase("m") && TimeScale.of(cell).isPresent());
  }
}
