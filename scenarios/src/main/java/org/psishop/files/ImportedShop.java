package org.psishop.files;

import java.util.List;
import org.psishop.scenarios.internal.ImportResult;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Internals;

/** Says what {@link Reading#importInto} wrote. The folder is then a scenario like any other. */
public final class ImportedShop {
  static {
    Internals.share(ImportedShop.class, shop -> shop.result);
  }

  private final ImportResult result;

  ImportedShop(ImportResult result) {
    this.result = result;
  }

  /** The names of the files in the folder. */
  public List<String> files() {
    return result.files();
  }

  /** What was odd in the exports, and which guesses to correct first. */
  public List<String> warnings() {
    return result.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop import --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(result));
  }
}
