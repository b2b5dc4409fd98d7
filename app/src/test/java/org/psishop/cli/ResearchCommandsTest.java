package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResearchCommandsTest {
  @Test
  void aUsersMethodIsComparedAndWrittenAsTidyTables(@TempDir Path out) throws IOException {
    JsonNode result =
        Run.json(
            "compare",
            "example-3",
            "--methods",
            "psi,stay-home",
            "--runs",
            5,
            "--budget",
            1500,
            "--out",
            out);
    JsonNode difference = result.at("/scenarios/0/differences/0/difference");
    assertThat(difference.get("mean").asDouble())
        .isGreaterThan(difference.get("half_width").asDouble());
    assertThat(Files.readAllLines(out.resolve("runs.csv")))
        .hasSize(11)
        .last()
        .asString()
        .startsWith("example-3,stay-home,5,0,");
    assertThat(Run.of("compare", "example-3", "--runs", 4, "--out", out).err())
        .contains("other inputs");
    assertThat(Run.of("tune", "example-3", "--out", out).err()).contains("other inputs");
  }

  @Test
  void table4StandsBesideThePapersAndEndsInAVerdict() {
    assertThat(Run.ok("reproduce", "table4", "--runs", 5, "--budget", 400, "--replications", 10))
        .containsPattern("example-1 .*±.* 48.94 +48.19")
        .containsPattern("example +sensitivity \\(one book\\) +psi-classic \\(one book\\)")
        .contains("The paper's claimed gain", "Holm");
  }

  @Test
  void table4GivesNoIntervalAndNoVerdictOnTwoRuns() {
    assertThat(Run.ok("reproduce", "table4", "--runs", 2, "--budget", 400, "--replications", 10))
        .contains("With 2 runs there are no intervals and no verdicts")
        .doesNotContain("±", "significantly");
  }

  @ParameterizedTest
  @CsvSource({
    "table1, latex, \\begin{tabular}",
    "table1, text, -40.964154",
    "table2, markdown, | exponential |",
    "table3, text, 0.1765"
  })
  void theOtherTablesComeInEachFormat(String table, String format, String expected) {
    assertThat(Run.ok("reproduce", table, "--runs", 1, "--format", format)).contains(expected);
  }
}
