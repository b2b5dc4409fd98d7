package org.psishop.research.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.optimizer.problems.TestProblems;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.simulation.Engine;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.search.Progress;

class ExperimentTest {
  private static final String VERSION = "1.1.0";
  @TempDir Path folder;

  @Test
  void aStudyThatWasCutShortEndsLikeAnUnbrokenOne() throws IOException {
    Experiment experiment = experiment(1);
    Experiment.Executor dies =
        (own, tasks, finished) -> {
          RunExecutor.local(1, Engine.KERNEL, VERSION).run(own, tasks.subList(0, 3), finished);
          throw new UncheckedIOException(new IOException("No space left on device"));
        };
    assertThatThrownBy(() -> conduct(experiment, dies, out()))
        .isInstanceOf(UncheckedIOException.class);
    Path damaged = folder.resolve("runs/1-2.json");
    Files.writeString(damaged, Files.readString(damaged).replaceFirst("\"cost\": ", "\"cost\": 1"));

    List<Experiment.Task> made = new ArrayList<>();
    Experiment.Executor counting =
        (own, tasks, finished) -> {
          made.addAll(tasks);
          RunExecutor.local(2, Engine.KERNEL, VERSION).run(own, tasks, finished);
        };
    assertThat(conduct(experiment, counting, out()))
        .isEqualTo(conduct(experiment, RunExecutor.local(1, Engine.KERNEL, VERSION), null));
    assertThat(made).hasSize(6).startsWith(new Experiment.Task(0, 1), new Experiment.Task(0, 3));
  }

  /** This is how a cluster gets its work and hands it back. */
  @Test
  void shopsAndProblemsTravelAsJson() throws IOException {
    Experiment sent = experiment(1);
    Experiment received = Json.parse(Json.compact(sent), Experiment.class);
    assertThat(received).isEqualTo(sent);
    RunResult run =
        new RunExecutor(received, Engine.KERNEL, VERSION).run(new Experiment.Task(1, 0));
    assertThat(Json.parse(Json.compact(run), RunResult.class)).isEqualTo(run);
  }

  @Test
  void aFolderOfOtherInputsIsRefused() {
    conduct(experiment(1), RunExecutor.local(2, Engine.KERNEL, VERSION), out());
    assertThatThrownBy(
            () -> conduct(experiment(2), RunExecutor.local(2, Engine.KERNEL, VERSION), out()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("other inputs");
  }

  @ParameterizedTest
  @CsvSource({"0.09, gain holds against", "0.0, gain does not hold"})
  void theVerdictOnThePaperFollowsTheResults(double gain, String verdict) {
    Interval measured = new Interval(gain, 0.02);
    Table4.Row row =
        new Table4.Row(
            "example",
            new Table4.Figure(50, 45, 0.1),
            null,
            null,
            measured,
            measured,
            measured,
            measured);
    assertThat(Table4.conclusion(List.of(row), 20)).last().asString().contains(verdict);
  }

  @Test
  void underThePapersProtocolEveryMethodGetsTheSameReplications() {
    RunResult run =
        new RunExecutor(Table4.experiment(1, 2_000, 1, 20), Engine.KERNEL, VERSION)
            .run(new Experiment.Task(0, 0));
    assertThat(run.methods())
        .extracting(RunResult.OfMethod::used)
        .containsOnly(run.methods().get(1).used());
    assertThat(run.methods())
        .extracting(method -> method.bookCost() != null)
        .containsExactly(true, true, false, false);
  }

  private static Experiment experiment(long seed) {
    return new Experiment(
        false,
        List.of(
            StudyInput.example("example-1"),
            ProblemInput.of(TestProblems.named("queue").orElseThrow(), 100L)),
        List.of("psi", "psi-classic"),
        4,
        400,
        seed,
        20,
        PolicyKind.PAPER,
        "edd",
        false);
  }

  private OutputFolder out() {
    return new OutputFolder(folder, List.of(), List.of());
  }

  private static String conduct(
      Experiment experiment, Experiment.Executor executor, OutputFolder out) {
    return Json.pretty(
        ComparisonTables.publish(
                experiment,
                experiment.conduct(executor, out, Progress.SILENT, note -> {}),
                List.of(0.1))
            .json());
  }
}
