package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontierCommandTest {
  @Test
  void aPointsFileGivesItsCostAndLeavesWithItsResult(@TempDir Path out) throws IOException {
    JsonNode points =
        Run.json(
                "tune",
                "example-1",
                "--frontier",
                "--budget",
                600,
                "--replications",
                40,
                "--out",
                out)
            .at("/frontier/points");
    Path last = out.resolve("frontier/" + points.size() + ".csv");
    assertThat(
            Run.json("simulate", "example-1", "--params", last, "--replications", 40)
                .at("/cost/mean"))
        .isEqualTo(points.get(points.size() - 1).at("/cost/mean"));
    assertThat(out.resolve("report.html")).content().contains("data-chart=\"frontier\"");

    Run.ok("tune", "example-1", "--budget", 100, "--replications", 10, "--out", out);
    assertThat(last).doesNotExist();
  }
}
