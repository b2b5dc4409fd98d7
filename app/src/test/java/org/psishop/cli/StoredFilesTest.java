package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.app.internal.view.Assets;

/**
 * Files that users stored with format 1 must open in every later version. Never write them again.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @ParameterizedTest
  @CsvSource({
    "format-1, workload_limits",
    "release-1.1.0/urgency, urgency",
    "release-1.1.0/lums-cor, lums_cor"
  })
  void parametersOpenWhole(String release, String policyField) throws IOException {
    Path folder = STORED.resolveSibling(release);
    JsonNode stored = new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    for (String file : List.of("parameters.csv", "parameters.xlsx", "result.json")) {
      JsonNode read =
          Run.json("simulate", "example-1", "--params", folder.resolve(file), "--replications", 10);
      for (String field : List.of("parameters", policyField, "dispatch", "cost"))
        assertThat(read.get(field)).as(field + " of " + file).isEqualTo(stored.required(field));
    }
  }

  @Test
  void aResumedStudyKeepsItsOldRunsAndSaysWhichVersionMadeEach(@TempDir Path copy)
      throws IOException {
    Path stored = STORED.resolve("unfinished-study");
    Files.createDirectory(copy.resolve("runs"));
    for (String file : List.of("study.json", "runs/1-1.json"))
      Files.copy(stored.resolve(file), copy.resolve(file));

    String text =
        Run.ok(
            "compare",
            "example-3",
            "--methods",
            "psi",
            "--runs",
            2,
            "--budget",
            100,
            "--replications",
            10,
            "--out",
            copy);

    assertThat(text)
        .contains("mixes versions of psishop: 1 run by 1.0.0, 1 run by " + Assets.version());
    assertThat(copy.resolve("runs/1-1.json"))
        .hasSameBinaryContentAs(stored.resolve("runs/1-1.json"));
    ObjectMapper json = new ObjectMapper();
    assertThat(json.readTree(copy.resolve("runs/1-2.json").toFile()).at("/result/version").asText())
        .isEqualTo(Assets.version());
    JsonNode result = json.readTree(copy.resolve("result.json").toFile());
    assertThat(result.at("/scenarios/0/versions"))
        .map(JsonNode::asText)
        .containsExactly("1.0.0", Assets.version());
    assertThat(result.at("/warnings/0/kind").asText()).isEqualTo("mixed_versions");
    JsonNode old = json.readTree(stored.resolve("runs/1-1.json").toFile()).get("result");
    List<String> rows = Files.readAllLines(copy.resolve("runs.csv"));
    assertThat(rows.get(1)).contains("," + old.at("/methods/0/cost").asText()).endsWith(",1.0.0");
    assertThat(rows.get(2)).endsWith("," + Assets.version());
  }

  @Test
  void aStudyFolderResumes(@TempDir Path copy) throws IOException {
    Files.createDirectory(copy.resolve("runs"));
    for (String file : List.of("study.json", "runs/1-1.json"))
      Files.copy(STORED.resolve("study").resolve(file), copy.resolve(file));
    assertThat(
            Run.of(
                    "compare",
                    "example-1",
                    "--methods",
                    "random",
                    "--runs",
                    1,
                    "--budget",
                    10,
                    "--replications",
                    2,
                    "--out",
                    copy)
                .err())
        .contains("resuming with 1 of 1 runs done");
  }
}
