package org.psishop.cli;

import java.nio.file.Path;
import java.util.Map;
import org.psishop.scenarios.internal.source.ExampleOpenOrders;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a scenario as clean tables that a planner can edit. */
@Command(
    name = "export",
    description = "Write a scenario as clean tables: a template to edit.",
    footer = {"", "Example:  psishop export plant my-plant"})
final class ExportCommand extends TablesCommand {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = SCENARIO)
  String name;

  @Parameters(index = "1", paramLabel = "DIR", description = TARGET)
  Path target;

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    ScenarioFiles scenarioFiles = ScenarioFiles.locate(name, this::note);
    Map<String, byte[]> open =
        scenarioFiles
            .openOrders()
            .map(orders -> Map.of(ExampleOpenOrders.FILE, orders.bytes()))
            .orElse(Map.of());
    writeTables(input.reader(this::note).read(scenarioFiles), target, scenarioFiles.paths(), open);
    if (input.reader(note -> {}).holdsExports(scenarioFiles))
      note("warning: the open orders are not written; psishop import writes them too");
    if (ExampleOpenOrders.of(scenarioFiles).isPresent() && !isWorkbook(target))
      note(ExampleOpenOrders.FILE + " holds the orders that are open at " + ExampleOpenOrders.NOW);
    return 0;
  }
}
