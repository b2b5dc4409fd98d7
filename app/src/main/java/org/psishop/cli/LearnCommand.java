package org.psishop.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.LearnFiles;
import org.psishop.app.internal.view.LearnView;
import org.psishop.planning.ShopLog;
import org.psishop.planning.internal.LearnedLog;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.output.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a shop-floor log into a scenario, and reports how well that fits the log. */
@Command(
    name = "learn",
    description = "Make a scenario from a shop-floor log, and show how well it fits.",
    footer = {"", "Example: psishop learn example-log --out my-shop"})
final class LearnCommand extends BaseCommand {
  @Parameters(
      paramLabel = "LOG",
      description =
          "A table of reports with order, operation, machine, start and end; or example-log.")
  String name;

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "Write the scenario's tables, fit.json and report.html here.")
  Path out;

  @Option(
      names = "--orders",
      order = 2,
      paramLabel = "FILE",
      description = "The orders' products, quantities, order dates and due dates.")
  @Nullable Path orders;

  @Option(
      names = "--until",
      order = 3,
      paramLabel = "TIME",
      description = "Learn from what came before this, test on the rest, and write open.csv.")
  @Nullable String until;

  @Mixin ReadingOptions input;

  @Override
  public Integer call() {
    Path path = ScenarioFiles.pathOf(name);
    OutputFolder folder =
        folder(
            out,
            Stream.concat(Stream.of(path), Stream.ofNullable(orders)).toList(),
            LearnFiles.NAMES);
    ShopLog log = ShopLog.of(name, input.reading(this::note));
    if (orders != null) log = log.orders(orders);
    if (until != null) log = log.until(until);
    LearnedLog learned = CommandLineAdvice.of(log.learn());
    Map<String, byte[]> files = LearnFiles.of(learned, main.arguments);
    ScenarioTables.refuseToReplace(out, files, true);
    show(learned.result(), new LearnView(learned.result()).summary());
    write(folder, files);
    return 0;
  }
}
