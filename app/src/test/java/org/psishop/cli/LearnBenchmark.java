package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the whole command on long synthetic logs, each in a JVM of its own with 1 GB. Its name
 * keeps it out of the usual test run.
 */
class LearnBenchmark {
  /** The log is that of so many copies of the example's shop, side by side. */
  private static final int SHOPS = 20;

  @TempDir Path folder;

  @Test
  void aMillionRowsTakeUnderAMinuteAndTimeGrowsLinearly() throws IOException, InterruptedException {
    double tenth = secondsFor(100_000);
    double whole = secondsFor(1_000_000);

    assertThat(whole).isLessThan(60).isLessThan(10 * tenth);
  }

  private double secondsFor(int rows) throws IOException, InterruptedException {
    Path log = write(rows);
    Path output = folder.resolve("output.txt");
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "learn",
                log.toString(),
                "--out",
                folder.resolve("shop-" + rows).toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;

    assertThat(status).as(Files.readString(output)).isZero();
    System.out.printf(
        Locale.ROOT, "%,d rows, %.0f MB: %.1f s%n", rows, (double) Files.size(log) / 1e6, seconds);
    return seconds;
  }

  private Path write(int rows) throws IOException {
    Path log =
        Files.writeString(folder.resolve("log-" + rows + ".csv"), SyntheticLog.HEADER + "\n");
    for (int shop = 0; shop < SHOPS; shop++)
      Files.write(
          log,
          SyntheticLog.rows(shop, rows / SHOPS, " " + (char) ('A' + shop)),
          StandardOpenOption.APPEND);
    return log;
  }
}
