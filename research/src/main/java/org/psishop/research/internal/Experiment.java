package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.search.Progress;

/**
 * Specifies everything that decides a study's results. It is cut into independent runs, so they may
 * be made anywhere, in any order.
 *
 * @param paperProtocol whether the methods are Table 4's, rather than ones named by the user
 * @param budget of a run on a shop. A test problem carries its own
 * @param replications on which each run's results are scored, or null to take them from the shop's
 *     size
 */
public record Experiment(
    boolean paperProtocol,
    List<Subject> subjects,
    List<String> methods,
    int runs,
    long budget,
    long seed,
    @Nullable Integer replications,
    PolicyKind policy,
    String dispatch,
    boolean longRun) {
  static final int MOST_RUNS = 10_000;

  /** Identifies one run of every method on one scenario. Both indices are counted from 0. */
  public record Task(int subject, int run) {}

  public Experiment {
    requireRuns(runs);
    if (budget < 1) throw new InputException("option 'budget'", "must be 1 or more, not " + budget);
    if (policy == PolicyKind.ARRIVAL)
      throw new InputException("option 'policy'", "arrival has no settings to search for");
    if (methods.isEmpty() || Set.copyOf(methods).size() < methods.size())
      throw new InputException("option 'methods'", "name each method once");
    if (subjects.stream().map(Subject::name).distinct().count() < subjects.size())
      throw new InputException(
          "", "two scenarios have the same name; give each once, or rename one");
  }

  static void requireRuns(int runs) {
    if (runs < 1 || runs > MOST_RUNS)
      throw new InputException(
          "option 'runs'", "must be from 1 to " + Formats.count(MOST_RUNS) + ", not " + runs);
  }

  long budgetOf(Subject subject) {
    return subject instanceof ProblemInput problem ? problem.budget() : budget;
  }

  /** The budget of every run, or null if the subjects' budgets differ. */
  @Nullable Long commonBudget() {
    List<Long> budgets = subjects.stream().map(this::budgetOf).distinct().toList();
    return budgets.size() == 1 ? budgets.get(0) : null;
  }

  List<Task> tasks() {
    return IntStream.range(0, subjects.size() * runs)
        .mapToObj(i -> new Task(i / runs, i % runs))
        .toList();
  }

  /**
   * Makes the runs that the folder does not hold yet, and gives all of them by scenario and run.
   */
  public List<List<RunResult>> conduct(
      Executor executor, @Nullable OutputFolder out, Progress progress, Consumer<String> notes) {
    StudyFolder folder = out == null ? null : StudyFolder.open(out, this);
    Map<Task, RunResult> done = new HashMap<>(folder == null ? Map.of() : folder.saved(notes));
    List<Task> left = tasks().stream().filter(task -> !done.containsKey(task)).toList();
    if (!left.isEmpty()) {
      executor.run(
          this,
          left,
          result -> {
            synchronized (done) {
              if (folder != null) folder.save(result);
              done.put(result.task(), result);
              progress.keepGoing("Running", (double) done.size() / (subjects.size() * runs));
            }
          });
    }
    return IntStream.range(0, subjects.size())
        .mapToObj(
            s ->
                IntStream.range(0, runs)
                    .mapToObj(run -> requireNonNull(done.get(new Task(s, run))))
                    .toList())
        .toList();
  }

  /** Performs runs, on this computer or on a cluster. */
  @FunctionalInterface
  public interface Executor {
    /** Hands over each result as it comes, from any thread. */
    void run(Experiment experiment, List<Task> tasks, Consumer<RunResult> finished);
  }

  /**
   * Provides an executor on a cluster. It is found through {@link ServiceLoader}, so that the main
   * jar needs no cluster library.
   */
  public interface Cluster {
    /** A null master is the one that the program was submitted to. */
    Executor at(@Nullable String master);
  }
}
