package org.psishop.research.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psishop.optimizer.problems.TestProblem;
import org.psishop.optimizer.problems.TestProblems;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Names;

/**
 * Tells whether a name stands for a test problem, or for a shop that is built in or on the disk.
 */
public final class ProblemNames {
  private ProblemNames() {}

  /**
   * The test problem of this name, or empty if it is a shop's. Something on the disk wins.
   *
   * @throws InputException if it is neither
   */
  public static Optional<TestProblem> resolve(String name, Consumer<String> notes) {
    return resolve(name, ScenarioFiles.pathOf(name), notes);
  }

  static Optional<TestProblem> resolve(String name, Path path, Consumer<String> notes) {
    if (ScenarioFiles.EXAMPLES.contains(name)) return Optional.empty();
    boolean onDisk = !name.isEmpty() && Files.exists(path);
    List<TestProblem> all = TestProblems.all();
    List<TestProblem> named =
        all.stream().filter(problem -> problem.name().equalsIgnoreCase(name)).toList();
    if (named.isEmpty()) {
      if (onDisk) return Optional.empty();
      throw unknown(name, all.stream().map(TestProblem::name).toList());
    }
    if (onDisk && couldBeAShop(path)) {
      notes.accept(name + ": reading it from this folder, not the test problem of that name");
      return Optional.empty();
    }
    if (named.size() > 1)
      throw new InputException(
          name, "two test problems have this name; rename the one in your jar");
    return Optional.of(named.get(0));
  }

  /** A folder of results that is named after a problem must not hide it. */
  private static boolean couldBeAShop(Path path) {
    String[] files = path.toFile().list();
    return files == null
        || (!List.of(files).contains(StudyFolder.IDENTITY)
            && Stream.of(files).anyMatch(Source::isTableFileName));
  }

  private static InputException unknown(String name, List<String> problems) {
    List<String> known = Stream.concat(ScenarioFiles.EXAMPLES.stream(), problems.stream()).toList();
    String hint =
        Names.closest(name, known).isPresent()
            ? Names.hint(name, known)
            : "; the examples are "
                + String.join(", ", ScenarioFiles.EXAMPLES)
                + ", and the test problems are "
                + String.join(", ", problems);
    return new InputException(
        name, "no such file, folder, built-in example or test problem" + hint);
  }
}
