package org.psishop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A log becomes a scenario that the other commands read, with a report on how well it fits. */
class LearnCommandTest {
  @TempDir static Path learned;
  private static String text;

  @TempDir Path folder;

  @BeforeAll
  static void learnTheExample() {
    text = words(Run.ok("learn", "example-log", "--out", learned));
  }

  @Test
  void theTextSaysWhatWasFoundAndEndsInAVerdict() {
    assertThat(text)
        .contains(
            "The shop in example-log.csv",
            "Used 2,000 of 2,003 rows",
            "Left out, no end: 1 row",
            "Mon-Fri 06:00-22:00",
            "closed on 2026-04-06",
            "(fifo)",
            "most of all before Grinder",
            "naive guess",
            "Assumed: Each unit costs")
        .endsWith("you can tune on it.");
  }

  @Test
  void theFilesAreAScenarioAndItsReport() {
    assertThat(learned.toFile().list())
        .containsExactlyInAnyOrder(
            "products.csv",
            "routings.csv",
            "machines.csv",
            "orders.csv",
            "settings.csv",
            "fit.json",
            "report.html");
  }

  @Test
  void theJsonIsThatOfTheFileAndHoldsTheTrueShop() throws IOException {
    JsonNode json = Run.json("learn", "example-log", "--out", folder);

    assertThat(json).isEqualTo(new ObjectMapper().readTree(learned.resolve("fit.json").toFile()));
    assertThat(json.at("/verdict/fit").asText()).isEqualTo("good");
    assertThat(json.at("/fit/mean_flow_time/error").asDouble()).isBetween(-0.06, 0.06);
    assertThat(json.at("/found/machines"))
        .map(
            own ->
                own.get("machine").asText()
                    + " "
                    + own.get("count")
                    + (own.hasNonNull("hours") ? " on its own hours" : ""))
        .containsExactly(
            "Grinder 1",
            "Lathe 1 1",
            "Lathe 2 1",
            "Mill 2",
            "Saw 1 on its own hours",
            "Test Bench 1");
    assertThat(json.at("/found/stand_ins/0/machines"))
        .map(JsonNode::asText)
        .containsExactly("Lathe 1", "Lathe 2");
  }

  @Test
  void theLogIsNamedWithoutItsFolder() throws IOException {
    Path out = folder.resolve("shop");

    assertThat(Run.json("learn", shortLog(""), "--out", out).get("log").asText())
        .isEqualTo("March.csv");
    assertThat(out.resolve("report.html")).content(UTF_8).contains("The shop in March.csv");
  }

  @Test
  void theReportNeverTakesUsersTextAsHtml() throws IOException {
    Path out = folder.resolve("shop");
    Run.ok("learn", shortLog(" </script><img src=x>"), "--out", out);

    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains("Mill &lt;/script&gt;&lt;img src=x&gt;")
        .doesNotContain("<img src=x");
  }

  @Test
  void aRerunIsFineButAnEditedTableIsNeverOverwritten() throws IOException {
    Path out = folder.resolve("shop");
    Path log = shortLog("");
    Run.ok("learn", log, "--out", out);
    Run.ok("learn", log, "--out", out);
    Path machines = out.resolve("machines.csv");
    String edited = Files.readString(machines).replace("Mill,2", "Mill,3");
    Files.writeString(machines, edited);
    Run again = Run.of("learn", log, "--out", out);

    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("machines.csv", "is already there");
    assertThat(Files.readString(machines)).isEqualTo(edited);
  }

  @Test
  void releaseReadsTheOrdersThatWereOpenAtTheCut() throws IOException {
    String cut = "2026-04-27 06:00";
    JsonNode json = Run.json("learn", "example-log", "--until", cut, "--out", folder);
    Path open = folder.resolve("open.csv");
    Path settings =
        Files.writeString(
            folder.resolve("parameters.csv"),
            "product,wip_cap,release_lead\nShaft,9,\nGear,9,\nFlange,9,\nBushing,9,\nHousing,9,\n");
    JsonNode release =
        Run.json("release", folder, "--params", settings, "--orders", open, "--now", cut);

    assertThat(json.at("/out_of_sample/until").asText()).startsWith("2026-04-27");
    assertThat(release.get("unusable")).isEmpty();
    assertThat(release.get("inside").asLong())
        .isPositive()
        .isEqualTo(Files.readAllLines(open).stream().filter(row -> row.contains(",yes,")).count());
  }

  @Test
  void checkAndTuneRepeatWhatIsAssumed() throws IOException {
    for (JsonNode result :
        List.of(
            Run.json("check", learned),
            Run.json("tune", learned, "--budget", 200, "--replications", 10)))
      assertThat(result.get("warnings"))
          .filteredOn(warning -> warning.get("kind").asText().equals("assumed"))
          .anySatisfy(
              warning ->
                  assertThat(warning.get("message").asText()).contains("the costs of 5 products"));
  }

  private Path shortLog(String suffix) throws IOException {
    return Files.writeString(
        folder.resolve("March.csv"),
        SyntheticLog.HEADER + "\n" + String.join("\n", SyntheticLog.rows(1, 400, suffix)));
  }

  private static String words(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
