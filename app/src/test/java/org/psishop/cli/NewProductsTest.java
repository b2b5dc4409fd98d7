package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A product that could not be tuned gets settings that follow from the others'. */
class NewProductsTest {
  private static final String SHOP =
      """
      product,route,demand,due_min,due_max,holding_cost,backlog_cost
      Old,A:2 > B:2,0.3,40,80,1,5
      Twin,A:2 > B:2,0,40,80,1,5
      Long,A:2 > B:2 > A:2 > B:2,0,40,80,1,5
      """;

  @TempDir Path folder;

  @Test
  void aMissingRowIsScaledFromTheOthers() throws IOException {
    Path params = write("p.csv", "product,wip_cap,release_lead\nOld,4,12");
    JsonNode result =
        Run.json("simulate", write("shop.csv", SHOP), "--params", params, "--replications", 2);
    assertThat(result.get("parameters"))
        .extracting(own -> own.get("release_lead").asInt())
        .containsExactly(12, 12, 24);
    assertThat(result.at("/parameters/2/wip_cap").asInt()).isEqualTo(4);
    assertThat(
            Run.of("simulate", folder.resolve("shop.csv"), "--params", params, "--replications", 2)
                .err())
        .contains("Long gets cap 4 and lead 24");
  }

  @Test
  void underOneCapForTheShopItTakesTheShopsLead() throws IOException {
    JsonNode result =
        Run.json(
            "simulate",
            write("shop.csv", SHOP),
            "--params",
            write("p.csv", "product,wip_cap,release_lead,shop_cap\nOld,,12,6"),
            "--replications",
            2);
    assertThat(result.at("/parameters/2/release_lead").asInt()).isEqualTo(12);
    assertThat(result.at("/parameters/2/wip_cap").isNull()).isTrue();
  }

  @Test
  void aProductWithNoOrdersFollowsTheTunedOnes() throws IOException {
    JsonNode settings =
        Run.json("tune", write("shop.csv", SHOP), "--budget", 300, "--replications", 30)
            .get("parameters");
    assertThat(settings.at("/1/wip_cap")).isEqualTo(settings.at("/0/wip_cap"));
    assertThat(settings.at("/2/release_lead").asDouble())
        .isCloseTo(2 * settings.at("/0/release_lead").asDouble(), Percentage.withPercentage(5));
  }

  @Test
  void aRowForAProductThatIsGoneIsAnErrorUnlessSkipped() throws IOException {
    Path shop = write("shop.csv", SHOP);
    Path params = write("p.csv", "product,wip_cap,release_lead\nOld,4,12\nGone,1,2");
    assertThat(Run.of("simulate", shop, "--params", params).err()).contains("unknown product");
    Run skipped =
        Run.of("simulate", shop, "--params", params, "--skip-bad-rows", "--replications", 2);
    assertThat(skipped.status()).isZero();
    assertThat(skipped.err()).contains("is not a product, and is skipped");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
