package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.files.Scenarios;
import org.psishop.policy.LumsCor;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.study.Study;

/** A tuning holds the planner's fixed settings, and tunes the rest. */
class KeepTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"paper", "workload", "conwip", "arrival", "urgency", "lums-cor"})
  void filledCellsStayUnderEveryPolicyEvenOutsideTheRange(String policy) throws IOException {
    JsonNode result =
        tune(
            "example-1",
            "product,wip_cap,release_lead\nP1,900,12.34\nP2,none,",
            "--policy",
            policy);
    assertThat(result.at("/parameters/0/wip_cap").asInt()).isEqualTo(900);
    assertThat(result.at("/parameters/0/release_lead").asDouble()).isEqualTo(12.34);
    assertThat(result.at("/parameters/1/wip_cap").isNull()).isTrue();
    assertThat(result.get("kept")).hasSize(3);
    assertThat(result.get("sensitivity"))
        .noneMatch(
            curve ->
                curve.get("owner").asText().equals("P1")
                    && curve.get("setting").asText().equals("wip_cap"));
  }

  @Test
  void aDearSettingStaysWithTargetsOnAHistory() throws IOException {
    JsonNode result =
        tune("plant", "shop_cap\n3", "--on-time", "80%", "--horizon", 300, "--warmup", 0);
    assertThat(result.get("shop_cap").asInt()).isEqualTo(3);
    assertThat(result.get("rejected").isNull()).isTrue();
  }

  @Test
  void withEverythingKeptNothingIsSearched() throws IOException {
    String others =
        Scenarios.load("example-1").shop().products().stream()
            .skip(1)
            .map(own -> "\n" + own.name() + ",9,")
            .collect(Collectors.joining());
    JsonNode result =
        tune("example-1", "product,release_lead,shop_cap\nP1,any,5" + others, "--policy", "conwip");
    assertThat(result.get("replications_used").asInt()).isZero();
    assertThat(result.at("/parameters/0/release_lead").isNull()).isTrue();
  }

  @Test
  void aSettingOfAnotherPolicyIsRefused() {
    Study study =
        Study.of(Scenarios.load("example-1"))
            .budget(20)
            .replications(4)
            .keep(KeptSettings.NONE.with("norm", 7.5));
    assertThatThrownBy(study::tune)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lums-cor");
    assertThat(study.policy(PolicyKind.LUMS_COR).tune().policy().lumsCor())
        .extracting(LumsCor::norm)
        .isEqualTo(7.5);
  }

  private JsonNode tune(String shop, String keep, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("keep.csv"), keep);
    return Run.json(
        Stream.concat(
                Stream.of("tune", shop, "--keep", file, "--budget", 100, "--replications", 10),
                Stream.of(more))
            .toArray());
  }
}
