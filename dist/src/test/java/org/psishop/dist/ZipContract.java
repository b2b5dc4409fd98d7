package org.psishop.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.psishop.dist.Installation.Result;

/** What either zip must do. */
interface ZipContract {
  Installation installed();

  @Test
  default void tunesIntoTheWorkingFolder() throws Exception {
    installed()
        .psishop(
            "tune",
            "example-1",
            "--budget",
            "200",
            "--horizon",
            "100",
            "--replications",
            "10",
            "--out",
            "my results")
        .ok();

    assertThat(installed().workingFolder().resolve("my results/report.html"))
        .content()
        .contains("echarts");
  }

  @Test
  default void simulatesWithDsol() throws Exception {
    assertThat(
            installed()
                .psishop("simulate", "example-1", "--engine", "dsol", "--replications", "4")
                .ok())
        .contains("cost");
  }

  @Test
  default void badInputGivesStatus2() throws Exception {
    Result result = installed().psishop("tune", "no such shop.csv");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("no such shop.csv");
  }

  @Test
  default void printsTheCompletionScriptThatItShipsThroughAChainOfLinks() throws Exception {
    Path links = Files.createDirectory(installed().workingFolder().resolve("my links"));
    Files.createSymbolicLink(links.resolve("absolute"), installed().launcher());
    Path link = Files.createSymbolicLink(links.resolve("relative"), Path.of("absolute"));

    assertThat(installed().run(link, "completion").ok())
        .isEqualTo(Files.readString(installed().home().resolve("psishop-completion.bash")));
  }
}
