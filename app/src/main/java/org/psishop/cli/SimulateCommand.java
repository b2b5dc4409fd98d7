package org.psishop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.SimulateView;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.export.TraceTables;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.UntunedUrgency;
import org.psishop.tuning.internal.WhatIf;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.result.SimulateResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Measure settings, or compare several on the same order books.",
    footer = {
      "",
      "Example:  psishop simulate plant --params results/parameters.csv --machines Mill=3"
    })
final class SimulateCommand extends BaseCommand {
  private static final List<String> FILES = List.of("parameters.csv", "result.json", "report.html");

  @Parameters(paramLabel = "SCENARIO", description = SCENARIO)
  String name;

  @Option(
      names = "--params",
      order = 1,
      paramLabel = "FILE",
      description =
          "A parameters table or result.json, or the word today, arrival or urgency (untuned)."
              + " Repeat it to compare. Default: today's settings.")
  List<String> params = new ArrayList<>();

  @Option(
      names = "--orders",
      order = 2,
      paramLabel = "FILE",
      description = "Replay this order book. Without a horizon, it runs until the last delivery.")
  @Nullable Path orders;

  @Option(
      names = "--dispatch",
      order = 3,
      paramLabel = "RULE",
      description =
          "For every case: edd, fifo, spt, odd, mdd, modd, cr, slack, atc or atcs. Default: that of"
              + " the parameters, or today's.")
  @Nullable DispatchRule dispatch;

  @Option(
      names = "--trace",
      order = 4,
      paramLabel = "DIR",
      description = "Write the first replication as orders.csv and operations.csv.")
  @Nullable Path trace;

  @Option(
      names = "--out",
      order = 5,
      paramLabel = "DIR",
      description = "Write parameters.csv, result.json and report.html here.")
  @Nullable Path out;

  @Mixin PolicyCheck policy;
  @Mixin ChangeOptions changes;
  @Mixin InputOptions input;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    ScenarioFiles scenarioFiles = ScenarioFiles.locate(name, this::note);
    ScenarioReader reader = input.reader(this::note);
    Scenario scenario =
        reader.read(scenarioFiles, orders == null ? null : Source.read(orders), orders != null);
    List<Path> inputs = new ArrayList<>(scenarioFiles.paths());
    if (orders != null) inputs.add(orders);
    List<WhatIf.Named> policies = policies(reader, scenario, inputs);
    OutputFolder traceFolder =
        trace == null ? null : folder(trace, inputs, List.of("orders.csv", "operations.csv"));
    OutputFolder outFolder = out == null ? null : folder(out, inputs, FILES);
    Evaluator evaluator = WhatIf.evaluator(scenario, run.sampling(), policies, changes.change());
    SimulateResult result =
        WhatIf.run(evaluator, policies, changes.change())
            .withWarningsFirst(Warning.ofInput(CommandLineAdvice.warningsOf(reader)));
    WhatIf.Named first = policies.get(0);
    show(result, SimulateView.summary(result, first.name()));
    if (traceFolder != null)
      writeTrace(
          traceFolder,
          Spreadsheets.csvFiles(
              TraceTables.of(scenario, evaluator.replication(0).trace(first.policy()))));
    if (outFolder != null)
      writeResult(
          outFolder,
          TuneFiles.all(
              FILES,
              scenario,
              first.policy(),
              result,
              () -> SimulateView.report(result, first.name(), evaluator, main.arguments)));
    return 0;
  }

  private List<WhatIf.Named> policies(ScenarioReader reader, Scenario scenario, List<Path> inputs) {
    Diagnostics diagnostics = new Diagnostics(this::note);
    List<WhatIf.Named> policies = new ArrayList<>();
    for (String given : params.isEmpty() ? List.of("today") : params) {
      if (given.equals("today") && scenario.today() != null) {
        policies.add(new WhatIf.Named("today's settings", scenario.today()));
      } else if (given.equals("today") || given.equals("arrival")) {
        policies.add(
            new WhatIf.Named(
                "release on arrival",
                Policy.onArrival(scenario.goals().size()).withDispatch(scenario.dispatch())));
      } else if (given.equals("urgency")) {
        policies.add(
            new WhatIf.Named("untuned urgency", UntunedUrgency.policy(scenario, run.sampling())));
      } else {
        Supplier<Policy> inFile =
            () -> {
              Path file = ScenarioFiles.pathOf(given);
              inputs.add(file);
              return reader.readParameters(Source.read(file), scenario.shop(), scenario.baseline());
            };
        InputErrors.attempt(diagnostics, inFile)
            .ifPresent(read -> policies.add(new WhatIf.Named(given, read)));
      }
    }
    diagnostics.throwIfAny();
    policies.forEach(named -> policy.check(named.name(), named.policy()));
    return policies.stream()
        .map(
            named ->
                dispatch == null
                    ? named
                    : new WhatIf.Named(named.name(), named.policy().withDispatch(dispatch)))
        .toList();
  }
}
