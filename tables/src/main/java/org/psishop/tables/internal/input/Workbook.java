package org.psishop.tables.internal.input;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Gives access to the sheets of a workbook. Each file format has its own implementation. */
interface Workbook {
  /** Holds a sheet's name, and whether a spreadsheet shows its tab. */
  record Tab(String name, boolean isVisible) {}

  List<Tab> tabs() throws IOException, XMLStreamException;

  /** Puts the cells of the sheet at this position among the tabs into the grid. */
  void read(int index, CellGrid grid) throws IOException, XMLStreamException;
}
