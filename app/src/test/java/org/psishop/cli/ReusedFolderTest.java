package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psishop.app.internal.view.TuneFiles;

/** Scripts write into one folder again and again. */
class ReusedFolderTest {
  @TempDir Path out;

  @Test
  void anotherCommandsResultMovesAsideWhole() throws IOException {
    tune("example-1", "--xlsx");
    String tuned = Files.readString(out.resolve("parameters.csv"));
    Run simulate =
        Run.of("simulate", "example-1", "--replications", 20, "--out", out, "--json", "--quiet");

    assertThat(out.resolve("result.json")).hasContent(simulate.out());
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("parameters.csv", "result.json", "report.html", "earlier");
    assertThat(out.resolve("earlier/tune-1").toFile().list())
        .containsExactlyInAnyOrderElementsOf(TuneFiles.NAMES);
    assertThat(out.resolve("earlier/tune-1/parameters.csv")).hasContent(tuned);
    assertThat(simulate.err()).startsWith("warning: ").contains("tune-1");
  }

  @Test
  void aRerunReplacesItsOwnResultAndItsWorkbook() throws IOException {
    tune("example-1", "--xlsx");
    tune("example-1", "--policy", "workload");

    assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(TuneFiles.NAMES);
    assertThat(
            Run.json(
                    "simulate",
                    "example-1",
                    "--params",
                    out.resolve("parameters.xlsx"),
                    "--replications",
                    2)
                .has("workload_limits"))
        .isTrue();
  }

  @Test
  void noReportStaysBesideAResultThatIsNotItsOwn() {
    tune("example-1");
    tune("example-2");
    Run.ok(
        "policies",
        "example-2",
        "--policy",
        "arrival",
        "--dispatch",
        "edd",
        "--replications",
        5,
        "--out",
        out);
    assertThat(out.resolve("report.html")).doesNotExist();
    Run.ok("reproduce", "table3", "--out", out);

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("examples.csv", "result.json", "report.html", "earlier");
    assertThat(out.resolve("earlier").toFile().list())
        .containsExactlyInAnyOrder("tune-1", "tune-2", "policies-1");
  }

  @Test
  void aTraceKeepsAnOrdersTableThatItWouldOverwrite() throws IOException {
    Files.writeString(out.resolve("orders.csv"), "mine");
    for (int seed = 1; seed <= 2; seed++)
      Run.ok("simulate", "example-1", "--replications", 2, "--seed", seed, "--trace", out);

    assertThat(out.resolve("earlier").toFile().list()).containsExactly("files-1");
    assertThat(out.resolve("earlier/files-1/orders.csv")).hasContent("mine");
  }

  private void tune(Object... arguments) {
    Run.ok(
        Stream.concat(
                Stream.of("tune", "--budget", 600, "--replications", 50, "--out", out),
                Stream.of(arguments))
            .toArray());
  }
}
