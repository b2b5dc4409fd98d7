package org.psishop.cli;

import java.util.ArrayList;
import java.util.List;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.methods.Methods;
import org.psishop.policy.DispatchRule;
import org.psishop.research.internal.ComparisonTables;
import org.psishop.research.internal.Experiment;
import org.psishop.research.internal.StudyInput;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.InputErrors;
import org.psishop.scenarios.internal.ScenarioFiles;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.search.SearchPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Compare methods at equal budgets, over independent runs.",
    footer = {"", "Example:  psishop compare example-1 example-2 --methods psi,cmaes --out study"})
final class CompareCommand extends ResearchCommand {
  @Parameters(arity = "1..*", paramLabel = "SCENARIO", description = SCENARIO)
  List<String> names;

  @Option(
      names = "--methods",
      order = 1,
      split = ",",
      paramLabel = "NAME",
      description = "The others are set against the first. Default: all.")
  List<Method> methods = new ArrayList<>();

  @Option(
      names = "--runs",
      order = 2,
      paramLabel = "N",
      description = "Per method and scenario. Default: 20.")
  int runs = 20;

  @Option(
      names = "--budget",
      order = 3,
      paramLabel = "N",
      description = "Replications per run. Default: 3000.")
  long budget = 3_000;

  @Option(
      names = "--policy",
      order = 4,
      paramLabel = "NAME",
      description = "paper (default), workload, urgency, lums-cor or conwip.")
  PolicyKind policy = PolicyKind.PAPER;

  @Option(
      names = "--dispatch",
      order = 5,
      paramLabel = "RULE",
      description = "edd (default), fifo, spt, odd, mdd, modd, cr, slack, atc or atcs.")
  DispatchRule dispatch = DispatchRule.edd();

  @Option(
      names = "--long-run",
      order = 6,
      description = "Over a horizon and warm-up chosen from the load.")
  boolean longRun;

  @Mixin ChangeOptions changes;
  @Mixin InputOptions input;

  @Override
  public Integer call() {
    Diagnostics diagnostics = new Diagnostics(this::note);
    List<ScenarioFiles> bundles =
        names.stream()
            .flatMap(name -> InputErrors.attempt(diagnostics, () -> checked(name)).stream())
            .toList();
    diagnostics.throwIfAny();
    List<StudyInput> subjects =
        bundles.stream()
            .map(
                scenarioFiles ->
                    StudyInput.of(
                        scenarioFiles, input.mapping(), input.assignments(), changes.change()))
            .toList();
    Experiment experiment =
        new Experiment(
            false,
            subjects,
            (methods.isEmpty() ? Methods.all() : methods).stream().map(Method::name).toList(),
            runs,
            budget,
            run.seed,
            run.replications,
            policy,
            dispatch.name(),
            longRun);
    OutputFolder folder =
        outFolder(
            bundles.stream().flatMap(scenarioFiles -> scenarioFiles.paths().stream()).toList());
    publish(ComparisonTables.publish(experiment, conduct(experiment, folder)), folder);
    return 0;
  }

  /**
   * Mistakes are found here, where they can be told by their file, and before a folder is claimed.
   */
  private ScenarioFiles checked(String name) {
    ScenarioFiles scenarioFiles = ScenarioFiles.locate(name, this::note);
    Scenario scenario = changes.change().applyTo(input.reader(this::note).read(scenarioFiles));
    Tuner.evaluatorFor(scenario, SearchPlan.DEFAULT, run.sampling());
    CaveatWarnings.of(scenario)
        .forEach(warning -> note("warning: " + name + ": " + warning.message()));
    if (SearchPlan.hasTargets(scenario))
      note(name + ": methods are compared on cost alone, without the on-time targets");
    if (!scenario.dispatch().equals(DispatchRule.edd()) && !scenario.dispatch().equals(dispatch))
      note(
          name
              + ": methods are compared under "
              + dispatch.name()
              + ", not today's rule; --dispatch changes that");
    return scenarioFiles;
  }
}
