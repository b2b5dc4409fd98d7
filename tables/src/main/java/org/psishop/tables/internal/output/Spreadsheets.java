package org.psishop.tables.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.opencsv.CSVWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Formats;

/** Writes tables as CSV or .xlsx files that a spreadsheet opens properly. */
public final class Spreadsheets {
  private static final Pattern LIKE_A_FORMULA = Pattern.compile("'*+[=+@-]");

  private static final Pattern FORMULA_AFTER_A_SEPARATOR = Pattern.compile("[;\t] *[=+@-]");
  private static final Pattern NOT_IN_A_SHEET_NAME = Pattern.compile("[\\p{Cntrl}'\\\\/?*:\\[\\]]");
  private static final int LONGEST_SHEET_NAME = 31;

  private Spreadsheets() {}

  /**
   * UTF-8. It gets a byte-order mark if it is not plain ASCII, without which Excel garbles accents.
   */
  public static byte[] csv(Grid grid) {
    StringWriter text = new StringWriter();
    try (CSVWriter writer = new CSVWriter(text, ',', '"', '"', "\n")) {
      writer.writeNext(grid.headers().toArray(String[]::new), false);
      for (List<@Nullable Object> row : grid.rows()) {
        String[] cells = row.stream().map(Spreadsheets::csvCell).toArray(String[]::new);
        // Where a spreadsheet splits at semicolons or tabs, the rest of such a name could start a
        // cell.
        writer.writeNext(cells, Stream.of(cells).anyMatch(Spreadsheets::hidesAFormula));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    boolean ascii = text.getBuffer().chars().allMatch(c -> c < 128);
    return ((ascii ? "" : "\uFEFF") + text).getBytes(UTF_8);
  }

  /** Each table in its own CSV file, by file name. */
  public static Map<String, byte[]> csvFiles(List<Grid> grids) {
    return grids.stream()
        .collect(
            toMap(
                grid -> grid.name() + ".csv",
                Spreadsheets::csv,
                (first, second) -> first,
                LinkedHashMap::new));
  }

  /** A sheet per table. */
  public static byte[] xlsx(List<Grid> grids) {
    return workbook(grids, sheet -> {});
  }

  /**
   * The same, set up to print: across the page's width, with the sheet's name and header row on
   * every page.
   */
  public static byte[] xlsxToPrint(List<Grid> grids) {
    return workbook(
        grids,
        sheet -> {
          sheet.pageOrientation("landscape");
          sheet.setFitToPage(true);
          sheet.repeatRows(0);
          sheet.fitToWidth((short) 1);
          sheet.fitToHeight((short) 0);
          sheet.header("Sheet Name", Position.LEFT);
          sheet.footer("Page 1 of ?", Position.RIGHT);
        });
  }

  private static byte[] workbook(List<Grid> grids, Consumer<Worksheet> pageSetup) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "psishop", "1.0")) {
      Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      for (Grid grid : grids) {
        Worksheet sheet = workbook.newWorksheet(sheetName(grid.name(), taken));
        pageSetup.accept(sheet);
        fill(sheet, grid);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A long name loses its middle, because like names mostly differ at their ends. */
  private static String sheetName(String wanted, Set<String> taken) {
    String allowed = NOT_IN_A_SHEET_NAME.matcher(wanted).replaceAll(" ").strip();
    for (int copy = 1; ; copy++) {
      String suffix = copy == 1 ? "" : " (" + copy + ")";
      String name = shortened(allowed, LONGEST_SHEET_NAME - suffix.length()) + suffix;
      if (taken.add(name)) return name;
    }
  }

  private static String shortened(String text, int most) {
    if (text.length() <= most) return text;
    int head = (most - 1) / 2;
    int tail = text.length() - (most - 1 - head);
    return text.substring(0, Character.isLowSurrogate(text.charAt(head)) ? head - 1 : head)
        + "…"
        + text.substring(Character.isLowSurrogate(text.charAt(tail)) ? tail + 1 : tail);
  }

  private static boolean hidesAFormula(String cell) {
    return (cell.indexOf(';') >= 0 || cell.indexOf('\t') >= 0)
        && FORMULA_AFTER_A_SEPARATOR.matcher(cell).find();
  }

  private static String csvCell(@Nullable Object cell) {
    if (cell instanceof Double number) return Formats.unambiguous(number);
    return cell instanceof String text && LIKE_A_FORMULA.matcher(text).lookingAt()
        ? "'" + text
        : Formats.text(cell);
  }

  private static void fill(Worksheet sheet, Grid grid) {
    sheet.freezePane(0, 1);
    for (int column = 0; column < grid.headers().size(); column++) {
      sheet.value(0, column, grid.headers().get(column));
      sheet.style(0, column).bold().set();
      int width = grid.headers().get(column).length();
      for (int row = 0; row < grid.rows().size(); row++) {
        Object cell = grid.rows().get(row).get(column);
        put(sheet, row + 1, column, cell);
        width = Math.max(width, Formats.text(cell).length());
      }
      sheet.width(column, Math.min(60, width + 4));
      format(sheet, grid, column);
    }
  }

  /** Like cells below one another are formatted together, which is much faster than one by one. */
  private static void format(Worksheet sheet, Grid grid, int column) {
    List<String> formats = grid.rows().stream().map(row -> formatOf(row.get(column))).toList();
    for (int from = 0, to = 1; from < formats.size(); from = to++) {
      while (to < formats.size() && formats.get(to).equals(formats.get(from))) to++;
      if (!formats.get(from).isEmpty())
        sheet.range(from + 1, column, to, column).style().format(formats.get(from)).set();
    }
  }

  /** Empty for a cell that needs none. */
  private static String formatOf(@Nullable Object cell) {
    if (cell == null || cell instanceof Number) return "";
    if (cell instanceof LocalDateTime) return "yyyy-mm-dd hh:mm";
    return cell instanceof LocalDate ? "yyyy-mm-dd" : "@";
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
    if (cell instanceof Number number) sheet.value(row, column, number);
    else if (cell instanceof LocalDateTime date) sheet.value(row, column, date);
    else if (cell instanceof LocalDate day) sheet.value(row, column, day);
    else if (cell != null) sheet.value(row, column, cell.toString());
  }
}
