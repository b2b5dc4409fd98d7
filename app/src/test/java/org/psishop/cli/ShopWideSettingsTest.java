package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.policy.Urgency;

/** The settings of urgency and LUMS COR are saved, read, shown and ranked like any others. */
class ShopWideSettingsTest {
  private static final Urgency.Weight WEIGHT = Urgency.Weight.QUEUE_DELAY;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "urgency, urgency, example-2",
    "lums-cor, lums_cor, example-2",
    "urgency, urgency, plant"
  })
  void everySavedFileGivesTheSamePolicyBack(String policy, String field, String shop)
      throws IOException {
    Path keep =
        write(
            policy.equals("urgency")
                ? "setting,value\nreview_every,1.125"
                : "setting,value\nperiod,1.125");
    JsonNode tuned =
        Run.json(
            "tune",
            shop,
            "--policy",
            policy,
            "--keep",
            keep,
            "--budget",
            20,
            "--replications",
            4,
            "--horizon",
            300,
            "--warmup",
            0,
            "--out",
            folder.resolve("out"),
            "--xlsx");
    assertThat(tuned.get(field)).isNotEmpty();
    for (String file : List.of("parameters.csv", "parameters.xlsx", "result.json")) {
      JsonNode read =
          Run.json(
              "simulate",
              shop,
              "--params",
              folder.resolve("out").resolve(file),
              "--policy",
              policy,
              "--replications",
              4,
              "--horizon",
              300,
              "--warmup",
              0);
      for (String same : List.of(field, "parameters", "cost"))
        assertThat(read.get(same)).as(file).isEqualTo(tuned.get(same));
    }
    assertThat(
            Run.of(
                    "simulate",
                    shop,
                    "--params",
                    folder.resolve("out/result.json"),
                    "--policy",
                    "paper")
                .err())
        .contains("settings that this policy lacks");
  }

  @Test
  void missingWeightsAndLoadsHaveDefaults() throws IOException {
    Run run = simulate(write("setting,value\noperation_time,3\nreview_every,1"));
    assertThat(run.err())
        .contains("so the default applies", "a middling 0.7", "urgency needs none");
    assertThat(run.out()).contains("by urgency").doesNotContain("edd");
  }

  @Test
  void mistakesHaveTheirPlace() throws IOException {
    Run run =
        simulate(
            write(
                "setting,value,machine\n"
                    + WEIGHT.label()
                    + ","
                    + (WEIGHT.max() + 1)
                    + ",\nnrom,1,\nload,0.5,Nowhere\noperation_time,0,"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "row 2",
            "must be from",
            "row 3",
            "unknown setting",
            "unknown machine",
            "more than 0",
            "needs the setting review_every");
  }

  @Test
  void theDefaultPolicySaysWhatUrgencyWouldSave() throws IOException {
    JsonNode tuned = Run.json("tune", "example-2", "--budget", 200, "--replications", 40);
    assertThat(tuned.has("urgency") || tuned.has("lums_cor")).isFalse();
    assertThat(tuned.at("/untuned_urgency/saving/mean").asDouble()).isPositive();
    assertThat(Run.ok("tune", "example-2", "--budget", 200, "--replications", 40))
        .contains("Untuned --policy urgency would save");
    assertThat(
            Run.json("simulate", "example-2", "--params", "urgency", "--replications", 2)
                .at("/urgency/weights/" + WEIGHT.label())
                .asDouble())
        .isEqualTo(WEIGHT.usual());
  }

  @ParameterizedTest
  @CsvSource({"2, 20", "8, 10", "40, 5"})
  void longRoutesGetFewerReplicationsOfUntunedUrgency(int rounds, int replications)
      throws IOException {
    Path shop =
        write(
            "product,route,holding_cost,backlog_cost,demand\nA,"
                + String.join(" > ", Collections.nCopies(rounds, "Saw:1 > Mill:1"))
                + ",1,5,0.015625");
    assertThat(
            Run.json("tune", shop, "--budget", 10, "--replications", 40)
                .at("/untuned_urgency/replications")
                .asInt())
        .isEqualTo(replications);
  }

  @Test
  void aRankingHasUrgencyOnceAndSaysWhatEachAsksOfTheFloor() throws IOException {
    JsonNode ranking =
        Run.json(
                "policies",
                "example-1",
                "--policy",
                "urgency,arrival",
                "--dispatch",
                "edd,modd",
                "--budget",
                20,
                "--replications",
                10)
            .get("ranking");
    assertThat(ranking)
        .extracting(
            entry -> entry.get("policy").asText() + ": " + entry.at("/asks_of_floor/text").asText())
        .containsExactlyInAnyOrder(
            "urgency: a live list at each machine",
            "arrival: nothing",
            "arrival: a live list at each machine");
  }

  private static Run simulate(Path params) {
    return Run.of("simulate", "example-1", "--params", params, "--replications", 2);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("given.csv"), text);
  }

  @Test
  void valuesWithoutTheirNamesAreNotDroppedInSilence(@TempDir Path elsewhere) throws IOException {
    Path file =
        Files.writeString(
            elsewhere.resolve("parameters.csv"),
            "product,wip_cap,release_lead,value\nP1,,,\nP2,,,\n,,,0.3\n");
    assertThat(Run.of("simulate", "example-1", "--replications", 2, "--params", file).err())
        .contains("no setting column");
  }
}
