package org.psishop.tables.internal.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.psishop.text.internal.Names;

/** Opens a workbook with the reader for its format, and returns its visible sheets. */
final class WorkbookSheets {
  private interface Step<T> {
    T run() throws IOException, XMLStreamException;
  }

  private WorkbookSheets() {}

  static Map<String, Supplier<Sheet>> of(Source source, Diagnostics diagnostics) {
    Workbook workbook = guarded(source, () -> open(source, diagnostics));
    List<Workbook.Tab> tabs = guarded(source, workbook::tabs);
    if (tabs.isEmpty()) throw damaged(source);
    warnOfHidden(source, tabs, diagnostics);
    Map<String, Supplier<Sheet>> sheets = new LinkedHashMap<>();
    for (int i = 0; i < tabs.size(); i++) {
      int index = i;
      String name = tabs.get(i).name();
      Step<Sheet> read =
          () -> {
            CellGrid grid = new CellGrid(source.name() + ", sheet " + name, diagnostics);
            workbook.read(index, grid);
            return grid.toSheet();
          };
      if (tabs.get(i).isVisible()) sheets.put(name, () -> guarded(source, read));
    }
    return sheets;
  }

  private static Workbook open(Source source, Diagnostics diagnostics)
      throws IOException, XMLStreamException {
    FileType type = FileType.of(source);
    if (type == FileType.XLS) return XlsWorkbook.open(source);
    if (type == FileType.XML_WORKBOOK) return new Excel2003Workbook(source.markup(diagnostics));
    Archive archive = new Archive(source);
    return archive.has(OdsWorkbook.CONTENT) ? new OdsWorkbook(archive) : new XlsxWorkbook(archive);
  }

  /** A hidden sheet is as often an old copy as a table that is meant, so it is never read. */
  private static void warnOfHidden(
      Source source, List<Workbook.Tab> tabs, Diagnostics diagnostics) {
    List<String> hidden =
        tabs.stream().filter(tab -> !tab.isVisible()).map(tab -> Names.quoted(tab.name())).toList();
    if (hidden.isEmpty()) return;
    String message =
        "hidden sheets are not read: " + Names.list(hidden) + "; unhide any that you need";
    if (hidden.size() == tabs.size()) throw new TableException(source.name(), message);
    diagnostics.warning(source.name(), message);
  }

  private static <T> T guarded(Source source, Step<T> step) {
    try {
      return step.run();
    } catch (TableException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The libraries throw many kinds of exception for a damaged workbook.
      throw damaged(source);
    }
  }

  private static TableException damaged(Source source) {
    return new TableException(
        source.name(),
        "is not a readable workbook; open it in a spreadsheet and save it as .xlsx, without a"
            + " password");
  }
}
