package org.psishop.app.internal.view;

import java.util.List;
import java.util.Map;
import org.psishop.planning.internal.LearnedLog;

/** Produces the files of a learned shop: an ordinary scenario, and its report beside it. */
public final class LearnFiles {
  public static final List<String> NAMES =
      List.of(
          "products.csv",
          "routings.csv",
          "machines.csv",
          "orders.csv",
          "settings.csv",
          "open.csv",
          "fit.json",
          "report.html");

  private LearnFiles() {}

  public static Map<String, byte[]> of(LearnedLog log, List<String> arguments) {
    Map<String, byte[]> files = log.files();
    files.put("report.html", new LearnView(log.result()).report(arguments).html());
    return files;
  }
}
