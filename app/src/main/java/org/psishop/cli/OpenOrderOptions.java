package org.psishop.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.parameters.ParametersTable;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tuning.internal.UntunedUrgency;
import org.psishop.tuning.internal.evaluation.Sampling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Holds the options that give a scenario, its open orders at a moment, and the settings to apply.
 */
final class OpenOrderOptions {
  @Parameters(paramLabel = "SCENARIO", description = BaseCommand.SCENARIO)
  String name;

  @Option(
      names = "--params",
      order = 1,
      paramLabel = "FILE",
      description =
          "A parameters table or result.json, or the word urgency (untuned). Default: today's"
              + " settings.")
  @Nullable Path params;

  @Option(
      names = "--orders",
      order = 2,
      paramLabel = "FILE",
      description =
          "The open orders, or an ERP's order list. Default: those of the export or open.csv.")
  @Nullable Path orders;

  @Option(
      names = "--now",
      order = 3,
      required = true,
      paramLabel = "TIME",
      description = "A date and time, a number on the shop's clock, or the word now.")
  String now;

  @Mixin PolicyCheck check;

  @Nullable Source orders() {
    return orders == null ? null : Source.read(orders);
  }

  Policy policy(ScenarioReader reader, ScenarioFiles files, OpenOrders open) {
    Policy policy =
        params == null ? open.today() : reader.readParameters(parameters(reader, files), open);
    check(policy);
    return policy;
  }

  void check(Policy policy) {
    check.check(params == null ? name : params.toString(), policy);
  }

  boolean isUrgency() {
    return params != null && params.toString().equals("urgency");
  }

  /** The files that no output may replace. */
  List<Path> inputs(ScenarioFiles files) {
    return Stream.of(
            files.paths().stream(),
            Stream.ofNullable(orders),
            files.openOrdersFile().stream(),
            Stream.ofNullable(params))
        .flatMap(paths -> paths)
        .toList();
  }

  /**
   * Untuned urgency is read as a table too, because the open orders may bring products and machines
   * of their own.
   */
  Source parameters(ScenarioReader reader, ScenarioFiles files) {
    if (!isUrgency()) return Source.read(requireNonNull(params));
    Scenario scenario = reader.quiet().read(files);
    return new Source(
        "urgency",
        Spreadsheets.csv(
            ParametersTable.of(scenario, UntunedUrgency.policy(scenario, Sampling.of(1)))));
  }
}
