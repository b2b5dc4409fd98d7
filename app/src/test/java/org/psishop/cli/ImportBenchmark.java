package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;

/**
 * Times the whole command on a synthetic export of 100,000 rows in Odoo's layout, through the
 * launcher. Its name keeps it out of the usual test run.
 */
class ImportBenchmark {
  /** Run it once beforehand, so that it has nothing to build. */
  private static final Path LAUNCHER = Path.of("../psishop").toAbsolutePath().normalize();

  private static final int ORDERS = 20_000;
  private static final int STEPS = 5;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aHundredThousandRowsTakeUnderTenSecondsIn512Megabytes(String type)
      throws IOException, InterruptedException {
    Path export =
        Files.write(
            folder.resolve("export." + type),
            type.equals("csv") ? Spreadsheets.csv(export()) : Spreadsheets.xlsx(List.of(export())));
    for (String time : List.of("first", "second")) {
      ProcessBuilder command =
          new ProcessBuilder(
                  LAUNCHER.toString(),
                  "import",
                  export.toString(),
                  "--out",
                  folder.resolve("shop").toString())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("output.txt").toFile());
      command.environment().put("JAVA_OPTS", "-Xmx400m");
      long start = System.nanoTime();
      int status = command.start().waitFor();
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      System.out.printf(Locale.ROOT, "%s, %s import: %.1f s%n", type, time, seconds);
      assertThat(status).as(Files.readString(folder.resolve("output.txt"))).isZero();
      assertThat(seconds).isLessThan(time.equals("first") ? 10 : 15);
    }
  }

  private static Grid export() {
    Grid grid =
        Grid.of(
            "export",
            "Reference",
            "Product",
            "Quantity To Produce",
            "Unit",
            "Created on",
            "Deadline",
            "State",
            "Priority",
            "Source",
            "Component Status",
            "Components/Product",
            "Work Orders/Work Center",
            "Work Orders/Operation",
            "Work Orders/Expected Duration",
            "Work Orders/Start",
            "Work Orders/End",
            "Work Orders/Status");
    SplittableRandom random = new SplittableRandom(1);
    for (int order = 0; order < ORDERS; order++) {
      LocalDateTime created = LocalDateTime.of(2025, 1, 6, 8, 0).plusMinutes(40L * order);
      int product = random.nextInt(2_000);
      int quantity = 1 + random.nextInt(100);
      int done = order < 0.9 * ORDERS ? STEPS : random.nextInt(STEPS);
      for (int step = 0; step < STEPS; step++) {
        LocalDateTime start = created.plusHours(20L * step);
        Object[] cells = {
          "WH/MO/" + order,
          "[P-" + product + "] Part",
          quantity,
          "Units",
          created,
          created.plusDays(20),
          done == STEPS ? "Done" : done > 0 ? "In Progress" : "Confirmed",
          "Normal",
          "S" + order,
          "Available",
          "Bar " + product % 50,
          "Centre " + (product + 7 * step) % 40,
          "Operation " + step,
          10 + quantity * (1 + step),
          start,
          start.plusHours(3),
          step < done ? "Finished" : "Blocked"
        };
        if (step > 0) Arrays.fill(cells, 0, 11, null);
        grid.add(cells);
      }
    }
    return grid;
  }
}
