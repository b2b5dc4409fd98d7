package org.psishop.tables.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.psishop.text.internal.Wording;

/** Reads the binary .xls format of Excel 97 to 2003, with Apache POI. */
final class XlsWorkbook implements Workbook {
  private final HSSFWorkbook workbook;
  private final FormulaEvaluator evaluator;
  private final Map<Short, CellFormat> formats = new HashMap<>();
  private boolean hasStoredResults;

  private XlsWorkbook(HSSFWorkbook workbook) {
    this.workbook = workbook;
    evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    for (var sheet : workbook) {
      for (var row : sheet) {
        for (Cell cell : row)
          hasStoredResults |= cell.getCellType() == CellType.FORMULA && !mayBePlaceholder(cell);
      }
    }
  }

  static Workbook open(Source source) throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(source.bytes()))) {
      refuseIfTooLarge(source, file);
      return new XlsWorkbook(new HSSFWorkbook(file.getRoot(), false));
    } catch (EncryptedDocumentException e) {
      throw new TableException(source.name(), "has a password; save it as .xlsx without one");
    } catch (OldFileFormatException e) {
      throw new TableException(source.name(), "is from Excel 95 or earlier; save it as .xlsx");
    }
  }

  /** POI holds a whole workbook in memory, so its cells are counted before it is loaded. */
  private static void refuseIfTooLarge(Source source, POIFSFileSystem file) throws IOException {
    String entry = HSSFWorkbook.getWorkbookDirEntryName(file.getRoot());
    try (InputStream in = file.createDocumentInputStream(entry)) {
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
      long cells = 0;
      for (Record next = records.nextRecord(); next != null; next = records.nextRecord()) {
        cells += next instanceof MulBlankRecord blanks ? blanks.getNumColumns() : 1;
        if (cells > Limits.XLS_CELLS)
          throw new TableException(
              source.name(),
              "as an .xls workbook, it "
                  + Wording.pastLimit(Limits.XLS_CELLS, "cells")
                  + "; save it as .xlsx");
      }
    }
  }

  @Override
  public List<Tab> tabs() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(
            i ->
                new Tab(
                    workbook.getSheetName(i),
                    !workbook.isSheetHidden(i) && !workbook.isSheetVeryHidden(i)))
        .toList();
  }

  @Override
  public void read(int index, CellGrid grid) {
    var sheet = workbook.getSheetAt(index);
    for (var row : sheet) {
      for (Cell cell : row) grid.put(row.getRowNum() + 1, cell.getColumnIndex(), valueOf(cell));
      if (row.getZeroHeight()) grid.hide(row.getRowNum() + 1);
    }
    for (CellRangeAddress range : sheet.getMergedRegions()) {
      grid.merge(
          range.getFirstRow() + 1,
          range.getFirstColumn(),
          range.getLastRow() - range.getFirstRow() + 1,
          range.getLastColumn() - range.getFirstColumn() + 1);
    }
  }

  private WorkbookCell valueOf(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) return storedIn(cell, cell.getCellType());
    CellType stored = cell.getCachedFormulaResultType();
    try {
      return storedIn(cell, mayBePlaceholder(cell) ? evaluator.evaluateFormulaCell(cell) : stored);
    } catch (RuntimeException | StackOverflowError e) {
      // POI lacks some functions, and cannot follow links to other files.
      return hasStoredResults ? storedIn(cell, stored) : WorkbookCell.UNCALCULATED;
    }
  }

  /** A program that cannot calculate stores 0 or empty text, and leaves no other sign. */
  private static boolean mayBePlaceholder(Cell formula) {
    return switch (formula.getCachedFormulaResultType()) {
      case NUMERIC -> formula.getNumericCellValue() == 0;
      case STRING -> formula.getStringCellValue().isEmpty();
      default -> false;
    };
  }

  private WorkbookCell storedIn(Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC ->
          formatOf(cell.getCellStyle())
              .applyToStored(
                  String.valueOf(cell.getNumericCellValue()),
                  workbook.getInternalWorkbook().isUsing1904DateWindowing());
      case STRING -> WorkbookCell.ofText(cell.getStringCellValue());
      case BOOLEAN -> WorkbookCell.ofText(String.valueOf(cell.getBooleanCellValue()));
      case ERROR -> WorkbookCell.ofText(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> WorkbookCell.BLANK;
    };
  }

  private CellFormat formatOf(CellStyle style) {
    return formats.computeIfAbsent(
        style.getDataFormat(),
        id -> CellFormat.of(id, requireNonNullElse(style.getDataFormatString(), "")));
  }
}
