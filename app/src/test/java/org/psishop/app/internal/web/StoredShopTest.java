package org.psishop.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psishop.app.internal.store.ShopSettings;

/** A data folder of release 1.1.0, without its HTML reports, must open in every later version. */
class StoredShopTest {
  private static final Path STORED = Path.of("src/test/resources/release-1.1.0/data/s");

  @Test
  void aStoredShopKeepsItsSettingsOrdersAndResults(@TempDir Path data) throws Exception {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.toList())
        Files.copy(file, data.resolve("s").resolve(STORED.relativize(file).toString()));
    }
    JsonNode plan = new ObjectMapper().readTree(STORED.resolve("plans/0001/plan.json").toFile());

    try (ShopClient client = new ShopClient(data)) {
      assertThat(client.get("/s").at("/overview/dispatch").asText()).isEqualTo("fifo");
      assertThat(client.text("/s/parameters.csv"))
          .isEqualTo(contentOf(STORED.resolve(ShopSettings.PARAMETERS).toFile()));
      assertThat(client.get("/s/plans/latest").get("result")).isEqualTo(plan);
      assertThat(client.get("/s/tunings/latest").at("/blocks/0/text").asText())
          .startsWith("Saving: 1.322");
      JsonNode next = client.post("/s/plans", "{}").get("result");
      assertThat(next.get("settings")).isEqualTo(plan.required("settings"));
      assertThat(next.get("now").asText()).isEqualTo("100");
      assertThat(next.get("orders").findValuesAsText("order"))
          .containsExactlyInAnyOrder("1", "2", "3");
    }
  }
}
