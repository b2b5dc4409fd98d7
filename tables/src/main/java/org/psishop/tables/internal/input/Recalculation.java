package org.psishop.tables.internal.input;

import java.io.IOException;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellUtil;
import org.jspecify.annotations.Nullable;

/**
 * Calculates the formulas that an .xlsx workbook stores without their results, in a copy that
 * Apache POI can evaluate. If any cell cannot be copied it calculates none, because a formula would
 * take the missing cell for 0.
 */
final class Recalculation {
  // Look-ups take time in proportion to the product of these two.
  private static final int MOST_CELLS = 200_000;
  private static final int MOST_FORMULAS = 10_000;

  private final HSSFWorkbook copy = new HSSFWorkbook();
  private @Nullable FormulaEvaluator evaluator;
  private int cells;
  private int formulas;

  Recalculation(XlsxWorkbook workbook) {
    try {
      workbook.tabs().forEach(tab -> copy.createSheet(tab.name()));
      for (int i = 0; i < workbook.tabs().size(); i++) copySheet(workbook, i);
      if (!workbook.countsFrom1904()) evaluator = copy.getCreationHelper().createFormulaEvaluator();
    } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
      // The formulas are then reported as having no result.
      evaluator = null;
    }
  }

  /** Empty if it cannot be calculated, or if it gives an error. */
  Optional<XlsxCell> resultOf(int sheet, XlsxCell cell) {
    if (evaluator == null) return Optional.empty();
    try {
      CellValue result = evaluator.evaluate(placeOf(cell, copy.getSheetAt(sheet)));
      return switch (result.getCellType()) {
        case NUMERIC -> Optional.of(cell.withResult("n", String.valueOf(result.getNumberValue())));
        case STRING -> Optional.of(cell.withResult("str", result.getStringValue()));
        case BOOLEAN -> Optional.of(cell.withResult("b", String.valueOf(result.getBooleanValue())));
        default -> Optional.empty();
      };
    } catch (RuntimeException | StackOverflowError e) {
      // POI lacks some functions, and follows a chain of references by recursion.
      return Optional.empty();
    }
  }

  private void copySheet(XlsxWorkbook workbook, int index) throws IOException, XMLStreamException {
    HSSFSheet sheet = copy.getSheetAt(index);
    int row = 0;
    for (Xml xml = workbook.openSheet(index); xml.find("row"); ) {
      row =
          XlsxSheet.readRow(
              xml,
              row,
              workbook,
              cell -> {
                if (workbook.needsCalculating(cell)) copyFormula(cell, sheet);
                else if (!cell.isEmpty()) copyValue(cell, placeOf(cell, sheet));
              });
    }
  }

  private void copyFormula(XlsxCell cell, HSSFSheet sheet) {
    if (++formulas > MOST_FORMULAS) throw new IllegalStateException("too many formulas");
    placeOf(cell, sheet).setCellFormula(cell.formula());
  }

  private void copyValue(XlsxCell cell, Cell place) {
    if (++cells > MOST_CELLS) throw new IllegalStateException("too many cells");
    switch (cell.type()) {
      case "n" -> place.setCellValue(Double.parseDouble(cell.value()));
      case "b" -> place.setCellValue(cell.isTrue());
      case "d" -> place.setCellValue(cell.shown(false).date());
      case "e" -> place.setCellErrorValue(FormulaError.forString(cell.value()).getCode());
      default -> place.setCellValue(cell.value());
    }
  }

  private static Cell placeOf(XlsxCell cell, HSSFSheet sheet) {
    return CellUtil.getCell(
        CellUtil.getRow(cell.address().row() - 1, sheet), cell.address().column());
  }
}
