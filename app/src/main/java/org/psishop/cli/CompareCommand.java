package org.psishop.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.methods.Methods;
import org.psishop.optimizer.problems.TestProblem;
import org.psishop.policy.DispatchRule;
import org.psishop.research.internal.ComparisonTables;
import org.psishop.research.internal.Experiment;
import org.psishop.research.internal.ProblemInput;
import org.psishop.research.internal.ProblemNames;
import org.psishop.research.internal.StudyInput;
import org.psishop.research.internal.Subject;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ReadOptions;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tuning.internal.ShopChange;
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
  private static final long SHOP_BUDGET = 3_000;

  @Parameters(
      arity = "1..*",
      paramLabel = "SCENARIO",
      description = {SCENARIO, "Or a test problem, such as inventory or rosenbrock."})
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
      description = "Replications per run. Default: 3000, or a test problem's own.")
  @Nullable Long budget;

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

  @Option(
      names = "--thresholds",
      order = 7,
      split = ",",
      paramLabel = "SHARE",
      description =
          "A run is solved once it leaves at most this share of the start's gap. Default:"
              + " 10%%,1%%.")
  List<Converters.Share> thresholds = new ArrayList<>();

  @Mixin ChangeOptions changes;
  @Mixin InputOptions input;

  @Override
  public Integer call() {
    List<Double> shares = thresholdShares();
    Diagnostics diagnostics = new Diagnostics(this::note);
    List<Path> inputs = new ArrayList<>();
    List<Subject> subjects = new ArrayList<>();
    for (String name : names)
      InputErrors.attempt(diagnostics, () -> subject(name, inputs)).ifPresent(subjects::add);
    diagnostics.throwIfAny();
    if (hasShopOptions() && subjects.stream().noneMatch(StudyInput.class::isInstance))
      note(
          "warning: options for shops, such as --policy and --demand, do nothing to test problems");
    Experiment experiment =
        new Experiment(
            false,
            subjects,
            (methods.isEmpty() ? Methods.all() : methods).stream().map(Method::name).toList(),
            runs,
            requireNonNullElse(budget, SHOP_BUDGET),
            run.seed,
            run.replications,
            policy,
            dispatch.name(),
            longRun);
    OutputFolder folder = outFolder(inputs);
    publish(ComparisonTables.publish(experiment, conduct(experiment, folder), shares), folder);
    return 0;
  }

  private List<Double> thresholdShares() {
    List<Double> shares = thresholds.stream().map(Converters.Share::value).distinct().toList();
    if (shares.stream().anyMatch(share -> share >= 1))
      throw new InputException("--thresholds", "each must be below 100%, such as 0.1 or 10%");
    return shares.isEmpty() ? List.of(0.1, 0.01) : shares;
  }

  private boolean hasShopOptions() {
    ReadOptions reading = input.options(this::note);
    return policy != PolicyKind.PAPER
        || !dispatch.equals(DispatchRule.edd())
        || longRun
        || !changes.change().equals(ShopChange.NONE)
        || !reading.assignments().isEmpty()
        || !reading.columns().isEmpty();
  }

  /** Adds a shop's paths to the inputs, which no result may overwrite. */
  private Subject subject(String name, List<Path> inputs) {
    Optional<TestProblem> problem = ProblemNames.resolve(name, this::note);
    if (problem.isPresent()) return ProblemInput.of(problem.get(), budget);
    ScenarioFiles files = checked(name);
    inputs.addAll(files.paths());
    ReadOptions reading = input.options(this::note);
    return StudyInput.of(files, reading.columns(), reading.assignments(), changes.change());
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
