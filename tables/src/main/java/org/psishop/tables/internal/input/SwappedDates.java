package org.psishop.tables.internal.input;

import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;

/**
 * Repairs a date column that a spreadsheet in another locale converted only in part. The
 * spreadsheet turns the text 02/03/2026 into a date cell with day and month swapped, and leaves
 * 13/03/2026 as text because there is no month 13. So the symptom is a sheet whose text dates all
 * have a day above 12, and whose date cells have none.
 */
final class SwappedDates {

  private static final Pattern TEXT_DATE =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?: .*)?");

  /**
   * With this many different days of each kind, the symptom arises by chance only once in 100,000.
   */
  private static final int BEYOND_CHANCE = 8;

  private enum Verdict {
    GENUINE,
    SWAPPED,
    UNDECIDED
  }

  /** Locates a date cell that would be another date if day and month were swapped. */
  private record Suspect(int row, List<WorkbookCell> cells, int column) {
    WorkbookCell cell() {
      return cells.get(column);
    }

    WorkbookCell swapped() {
      LocalDateTime date = cell().date();
      return WorkbookCell.ofDate(
          swap(date.toLocalDate()).atTime(date.toLocalTime()), cell().text().contains("T"));
    }
  }

  private final List<Suspect> suspects = new ArrayList<>();
  private final Set<Long> textDays = new HashSet<>();
  private int lateDateCells;
  private boolean hasConvertibleText;

  private SwappedDates() {}

  static void repair(Map<Integer, List<WorkbookCell>> rows, Consumer<String> warnings) {
    // Looking at each date cell is slow, and needless unless some date is still text.
    if (rows.values().stream().noneMatch(SwappedDates::hasTextDate)) return;
    List<SwappedDates> columns =
        columnsOf(rows).filter(SwappedDates::looksPartlyConverted).toList();
    NavigableSet<Long> textDays =
        columns.stream()
            .flatMap(column -> column.textDays.stream())
            .collect(toCollection(TreeSet::new));
    if (textDays.isEmpty()) return;
    boolean anySwapped =
        columns.stream().anyMatch(column -> column.verdict(textDays) == Verdict.SWAPPED);
    boolean anyMixed = columns.stream().anyMatch(SwappedDates::isMixed);
    List<Suspect> repaired = new ArrayList<>();
    for (SwappedDates column : columns) {
      if (column.suspects.isEmpty()) continue;
      boolean seemsGenuine = column.verdict(textDays) == Verdict.GENUINE;
      // A spreadsheet treats all columns alike, but one without text dates may never have been
      // text.
      if (anySwapped && column.lateDateCells == 0 && (column.isMixed() || !seemsGenuine))
        repaired.addAll(column.suspects);
      else if (anySwapped || (anyMixed && !seemsGenuine))
        column.suspects.forEach(SwappedDates::markInDoubt);
      else if (!seemsGenuine || (column.isMixed() && column.suspects.size() == 1))
        warnings.accept(
            "date cells such as that in row "
                + column.suspects.get(0).row
                + " may have day and month swapped, because other dates are still text; they are"
                + " read as they stand");
    }
    if (repaired.isEmpty()) return;
    Suspect first = repaired.get(0);
    warnings.accept(
        "a spreadsheet turned some text dates into date cells with day and month swapped; they are"
            + " swapped back, so that "
            + first.cell().text()
            + " in row "
            + first.row
            + " is read as "
            + first.swapped().text());
    repaired.forEach(suspect -> suspect.cells.set(suspect.column, suspect.swapped()));
  }

  private static Stream<SwappedDates> columnsOf(Map<Integer, List<WorkbookCell>> rows) {
    Map<Integer, SwappedDates> columns = new TreeMap<>();
    long fullest = rows.values().stream().mapToLong(SwappedDates::filled).max().orElse(0);
    rows.forEach(
        (row, cells) -> {
          // The date in a report's title says nothing about the column below it.
          if (filled(cells) <= 2 && fullest > 3) return;
          for (int i = 0; i < cells.size(); i++)
            columns.computeIfAbsent(i, ignored -> new SwappedDates()).add(row, cells, i);
        });
    return columns.values().stream();
  }

  private static boolean hasTextDate(List<WorkbookCell> cells) {
    for (WorkbookCell cell : cells) {
      String text = cell.kind() == WorkbookCell.Kind.TEXT ? cell.text().strip() : "";
      if (!text.isEmpty() && Character.isDigit(text.charAt(0)) && TEXT_DATE.matcher(text).matches())
        return true;
    }
    return false;
  }

  private static long filled(List<WorkbookCell> cells) {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  private void add(int row, List<WorkbookCell> cells, int column) {
    WorkbookCell cell = cells.get(column);
    if (cell.kind() == WorkbookCell.Kind.DATE) {
      LocalDateTime date = cell.date();
      if (date.getDayOfMonth() > 12) lateDateCells++;
      else if (date.getDayOfMonth() != date.getMonthValue())
        suspects.add(new Suspect(row, cells, column));
    } else if (cell.kind() == WorkbookCell.Kind.TEXT) {
      Matcher text = TEXT_DATE.matcher(cell.text().strip());
      if (!text.matches()) return;
      boolean dayFirst = Integer.parseInt(text.group(1)) > 12;
      if (!dayFirst && Integer.parseInt(text.group(3)) <= 12) hasConvertibleText = true;
      else dayOf(text.group(), dayFirst).ifPresent(textDays::add);
    }
  }

  private static Optional<Long> dayOf(String text, boolean dayFirst) {
    try {
      return Dates.parse(text, dayFirst).map(moment -> moment.at().toLocalDate().toEpochDay());
    } catch (BadValue e) {
      // It is reported if its column is used.
      return Optional.empty();
    }
  }

  private boolean isMixed() {
    return !textDays.isEmpty() && !suspects.isEmpty();
  }

  /** A few date cells may have been typed in afterwards. */
  private boolean looksPartlyConverted() {
    return !hasConvertibleText && 4 * lateDateCells <= suspects.size();
  }

  /** The right reading is the one that puts the date cells among the text dates. */
  private Verdict verdict(NavigableSet<Long> sheetTextDays) {
    List<LocalDate> days =
        suspects.stream().map(suspect -> suspect.cell().date().toLocalDate()).distinct().toList();
    long asTheyStand = distance(days, day -> day, sheetTextDays);
    long swapped = distance(days, SwappedDates::swap, sheetTextDays);
    if (2 * asTheyStand <= swapped) return Verdict.GENUINE;
    boolean isCertain =
        (2 * swapped <= asTheyStand && days.size() > 1)
            || Math.min(days.size(), textDays.size()) >= BEYOND_CHANCE;
    return isCertain && lateDateCells == 0 ? Verdict.SWAPPED : Verdict.UNDECIDED;
  }

  private static long distance(
      List<LocalDate> days, UnaryOperator<LocalDate> reading, NavigableSet<Long> others) {
    return days.stream()
        .map(reading)
        .mapToLong(LocalDate::toEpochDay)
        .map(
            day ->
                Stream.of(others.floor(day), others.ceiling(day))
                    .filter(Objects::nonNull)
                    .mapToLong(other -> Math.abs(other - day))
                    .min()
                    .orElseThrow())
        .sum();
  }

  private static LocalDate swap(LocalDate day) {
    return LocalDate.of(day.getYear(), day.getDayOfMonth(), day.getMonthValue());
  }

  private static void markInDoubt(Suspect suspect) {
    suspect.cells.set(
        suspect.column, WorkbookCell.ofText(suspect.cell().text() + Dates.MAYBE_SWAPPED));
  }
}
