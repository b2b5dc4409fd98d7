package org.psishop.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.psishop.app.internal.view.PageBlock;
import org.psishop.app.internal.view.Report;

/** Holds a report as the page shows it: its blocks, and the data that its charts draw. */
record ReportPage(List<PageBlock> blocks, JsonNode data) {
  static ReportPage of(Report report) {
    return new ReportPage(PageBlock.of(report.view()), report.data());
  }
}
