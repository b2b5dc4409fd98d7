package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a planner reads first. */
class HeadlineTest {
  @TempDir Path folder;

  @Test
  void onACalendarItSpeaksOfWorkingHoursDaysMonthsAndWhatItAssumes() throws IOException {
    String printed =
        tune(
            "",
            "--set",
            "time_unit=hour",
            "--set",
            "hours=Mon-Fri 06:00-14:00",
            "--set",
            "release_at=06:00",
            "--set",
            "dispatch=fifo");

    assertThat(printed)
        .containsPattern("Saving: \\S+ ± \\S+ per working hour, or \\S+ ± \\S+ a month")
        .contains(
            "in days",
            "On time: ",
            "Lead time from arrival",
            "released only at Mon-Fri 06:00",
            "first in, first out")
        .doesNotContain("replication", "tick");
    assertThat(tune("", "--set", "time_unit=hour")).contains("released at any moment");
  }

  @Test
  void aLossIsCalledALoss() throws IOException {
    assertThat(tune(",release_lead_max", "--budget", 300))
        .contains("Loss: ")
        .doesNotContain("Saving");
    assertThat(tune(",release_lead", "--policy", "arrival"))
        .contains("Keep today's settings", "Loss: ");
  }

  @Test
  void aWarningAboutTheFilesIsSaidOnceAndKeptInTheResult() throws IOException {
    Path orders =
        Files.writeString(folder.resolve("orders.csv"), "product,arrival,due\nA,5,2\nA,9,30\n");
    Run run =
        Run.of("simulate", shop(""), "--orders", orders, "--quiet", "--out", folder.resolve("out"));

    assertThat(run.err()).contains("warning: ", "row 2", "before");
    assertThat(run.out()).doesNotContain("row 2");
    assertThat(folder.resolve("out/result.json")).content().contains("\"kind\": \"input\"");
  }

  @Test
  void anOpenOrderThatCannotBePlannedIsShownApart() throws IOException {
    Path open =
        Files.writeString(folder.resolve("open.csv"), "order,product,due\n1,A,10\n2,Z,10\n");
    JsonNode list =
        Run.json(
            "release", shop(""), "--orders", open, "--now", 0, "--out", folder.resolve("list"));

    assertThat(list.get("orders")).hasSize(1);
    assertThat(list.at("/unusable/0/cause").asText()).contains("unknown product 'Z'");
    assertThat(folder.resolve("list/release.csv")).content().contains("2,Z,,,unusable");
  }

  private String tune(String column, Object... options) throws IOException {
    return Run.ok(
            Stream.concat(
                    Stream.of("tune", shop(column), "--replications", 100), Stream.of(options))
                .toArray())
        .replace("\n  ", " ");
  }

  /** The extra column is a lead that is good, or a range of leads that is far too short. */
  private Path shop(String column) throws IOException {
    String value = column.isEmpty() ? "" : column.endsWith("max") ? ",0" : ",14";
    return Files.writeString(
        folder.resolve("shop.csv"),
        "product,route,holding_cost,backlog_cost,demand,due_min,due_max"
            + column
            + "\nA,M:6,2,20,0.05,30,60"
            + value);
  }
}
