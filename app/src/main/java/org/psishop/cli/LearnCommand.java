package org.psishop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.LearnFiles;
import org.psishop.app.internal.view.LearnView;
import org.psishop.planning.internal.ExampleLog;
import org.psishop.planning.internal.learn.LearnResult;
import org.psishop.planning.internal.learn.Learner;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LogReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tuning.internal.result.Warning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a shop-floor log into a scenario, and reports how well that fits the log. */
@Command(
    name = "learn",
    description = "Make a scenario from a shop-floor log, and show how well it fits.",
    footer = {"", "Example: psishop learn example-log --out my-shop"})
final class LearnCommand extends TablesCommand {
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
    LogReader reader = new LogReader(input.mapping(), input.assignments(), this::note);
    Source book = orders == null ? null : Source.read(orders);
    Log log =
        name.equals(ExampleLog.NAME) && !Files.isRegularFile(path)
            ? reader.read(ExampleLog.source(), book)
            : reader.read(path, book);
    Learner.Learned learned =
        Learner.learn(withoutFolder(log), until == null ? null : reader.moment(until));
    LearnResult result =
        learned
            .result()
            .withWarningsFirst(Warning.ofInput(CommandLineAdvice.of(reader.warnings())));
    Map<String, byte[]> files = LearnFiles.of(learned, result, main.arguments);
    refuseToReplaceTables(out, files, true);
    show(result, new LearnView(result).summary());
    write(folder, files);
    return 0;
  }

  /** The file's name is the report's title, which a long path would drown. */
  private static Log withoutFolder(Log log) {
    return new Log(
        String.valueOf(Path.of(log.file()).getFileName()),
        log.dated(),
        log.unit(),
        log.orders(),
        log.rows());
  }
}
