package org.psishop.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.psishop.planning.internal.LearnedLog;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Internals;

/** Holds the scenario that {@link ShopLog#learn} made, and says how well it fits the log. */
public final class LearnedShop {
  static {
    Internals.share(LearnedShop.class, shop -> shop.log);
  }

  private final LearnedLog log;
  private final List<Path> inputs;

  LearnedShop(LearnedLog log, List<Path> inputs) {
    this.log = log;
    this.inputs = inputs;
  }

  public Scenario scenario() {
    return log.learned().scenario();
  }

  /** Tune on a good fit. A fair one can compare settings, and a poor one needs correcting first. */
  public Caveats.Fit fit() {
    return log.result().verdict().grade();
  }

  public List<String> warnings() {
    return log.result().warnings().stream().map(Warning::message).toList();
  }

  /**
   * Writes the scenario's tables and fit.json, and after {@link ShopLog#until} also open.csv.
   *
   * @throws InputException if the folder has other tables, which someone may have edited
   */
  public void writeTo(Path folder) {
    Map<String, byte[]> files = log.files();
    try {
      ScenarioTables.refuseToReplace(folder, files, true);
      new OutputFolder(folder, inputs, files.keySet()).write(files);
    } catch (TableException e) {
      throw InputErrors.of(e);
    }
  }

  /** Everything, as {@code psishop learn --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(log.result()));
  }
}
