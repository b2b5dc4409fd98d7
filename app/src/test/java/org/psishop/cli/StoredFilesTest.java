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
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that users stored with format 1 must open in every later version. Never write them again.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @ParameterizedTest
  @ValueSource(strings = {"parameters.csv", "parameters.xlsx", "result.json"})
  void parametersOpenWhole(String file) throws IOException {
    JsonNode stored = new ObjectMapper().readTree(STORED.resolve("result.json").toFile());
    JsonNode read =
        Run.json("simulate", "example-1", "--params", STORED.resolve(file), "--replications", 10);
    for (String field : List.of("parameters", "workload_limits", "dispatch", "cost"))
      assertThat(read.get(field)).isEqualTo(stored.required(field));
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
