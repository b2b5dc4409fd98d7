package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, as a process of its own outside the checkout. */
@Timeout(120)
class JarIT {
  @TempDir Path folder;

  @Test
  void itTunesOnEitherEngineWithNothingButJsonOnStandardOutput() throws Exception {
    Process process =
        start(
            "tune",
            "example-1",
            "--engine",
            "dsol",
            "--budget",
            "20",
            "--replications",
            "5",
            "--horizon",
            "100",
            "--json",
            "--out",
            "results");
    assertThat(process.getInputStream().readAllBytes())
        .isEqualTo(Files.readAllBytes(folder.resolve("results/result.json")));
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptGivesTheBestSettingsSoFar() throws Exception {
    Process process = start("tune", "example-5", "--budget", "100000000", "--json");
    // The progress bar shows that the search has begun.
    assertThat(process.getErrorStream().readNBytes(9)).asString().isEqualTo("Searching");
    process.toHandle().destroy();
    JsonNode result = new ObjectMapper().readTree(process.getInputStream().readAllBytes());
    assertThat(result.get("interrupted").asBoolean()).isTrue();
    assertThat(result.get("parameters")).hasSize(10);
    assertThat(process.waitFor()).isEqualTo(1);
  }

  private Process start(String... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dpsishop.terminal=true",
                        "-jar",
                        Path.of("target/psishop.jar").toAbsolutePath().toString()),
                    Stream.of(arguments))
                .toList())
        .directory(folder.toFile())
        .start();
  }
}
