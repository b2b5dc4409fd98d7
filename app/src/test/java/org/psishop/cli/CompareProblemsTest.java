package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareProblemsTest {
  @Test
  void aUsersProblemIsComparedOnItsOwnBudgetBesideABuiltInOne(@TempDir Path out)
      throws IOException {
    Object[] command = {
      "compare", "parabola", "newsvendor", "--methods", "psi,stay-home", "--runs", 8, "--out", out
    };
    JsonNode result = Run.json(command);

    assertThat(result.get("budget").isNull()).isTrue();
    assertThat(result.get("scenarios").findValuesAsText("budget")).containsExactly("300", "1000");
    assertThat(result.get("scenarios").findValuesAsText("replications")).startsWith("500");
    assertThat(result.at("/scenarios/1/replications").asInt(-1)).as("scored by formula").isZero();
    for (JsonNode scenario : result.get("scenarios")) {
      assertThat(scenario.at("/methods/0/gap_left/mean").asDouble(-1)).isBetween(0.0, 0.05);
      assertThat(scenario.at("/methods/1/gap_left/mean").asDouble()).isCloseTo(1, within(1e-9));
      assertThat(scenario.at("/methods/1/area/mean").asDouble()).isCloseTo(1, within(1e-9));
      assertThat(scenario.at("/differences/0/verdict").asText()).isEqualTo("worse");
    }
    assertThat(out.resolve("solvability.csv"))
        .content()
        .contains("0.1,psi,0,0,16", "0.1,psi,1,1,16", "0.1,stay-home,1,0,16");
    assertThat(out.resolve("found.csv")).content().contains("parabola,stay-home,5,depth,,9");

    byte[] unbroken = Files.readAllBytes(out.resolve("result.json"));
    Files.delete(out.resolve("runs/1-3.json"));
    Run resumed = Run.of(command);
    assertThat(resumed.err()).contains("resuming with 15 of 16 runs done");
    assertThat(resumed.out())
        .contains("Holm's method for 2 comparisons", "No best is known for parabola");
    assertThat(out.resolve("result.json")).hasBinaryContent(unbroken);
  }

  @Test
  void shopsAndProblemsShareOneStudyAndOneProfile() throws IOException {
    JsonNode result =
        Run.json(
            "compare",
            "example-1",
            "queue",
            "--methods",
            "psi,random",
            "--runs",
            2,
            "--budget",
            "2e2",
            "--replications",
            10,
            "--thresholds",
            "50%");

    assertThat(result.get("budget").asInt()).isEqualTo(200);
    assertThat(result.get("scenarios").findValuesAsText("kind")).containsExactly("shop", "problem");
    assertThat(result.get("solvability")).hasSize(1);
    assertThat(result.at("/solvability/0/pairs").asInt()).isEqualTo(4);
    assertThat(result.findValues("half_width")).isNotEmpty().allMatch(JsonNode::isNull);
    assertThat(result.findValues("verdict")).isNotEmpty().allMatch(JsonNode::isNull);
  }

  @Test
  void anUnknownNameSuggestsBothKinds() {
    assertThat(Run.of("compare", "rosenbrok", "exampel-1", "nothing-like-it").err())
        .contains("did you mean 'rosenbrock'?", "did you mean 'example-1'?")
        .containsPattern("examples are example-1.*test problems are inventory.*parabola");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2500", "2.5e3", "2.5E+3", "2_500", "2.5k", "0.0025M"})
  void aCountMayBeWrittenInShort(String count) throws IOException {
    JsonNode result =
        Run.json(
            "compare",
            "parabola",
            "--methods",
            "stay-home",
            "--runs",
            1,
            "--budget",
            count,
            "--replications",
            count);
    assertThat(result.get("budget").asInt()).isEqualTo(2_500);
    assertThat(result.at("/scenarios/0/replications").asInt()).isEqualTo(2_500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tune example-1 --budget 1.5 | '1.5' is not a whole number",
        "tune example-1 --budget 1e30 | '1e30' is too large",
        "policies example-1 --budget 1,000 | such as 3000, 1e6 or 30k",
        "simulate example-1 --replications 3e9 | '3e9' is too large",
        "compare queue --budget 0 | must be 1 or more",
        "compare queue --thresholds 10 | below 100%"
      },
      quoteCharacter = '"')
  void aBadNumberIsRefused(String command, String message) {
    Run run = Run.of((Object[]) command.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
