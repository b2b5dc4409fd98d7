package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The shipped log is what its generator gives. After a change, {@code -DwriteExampleLog=true}
 * writes it anew.
 */
class ExampleLogTest {
  private static final Path FILE =
      Path.of("../planning/src/main/resources/org/psishop/logs/example-log.csv");

  @Test
  void theShippedFileIsTheGeneratorsOutput() throws IOException {
    List<String> rows = new ArrayList<>(SyntheticLog.rows(1, 2_000, ""));
    rows.add(400, rows.get(399));
    rows.add(900, rows.get(899).replaceFirst("[^,]*$", ""));
    rows.add(1_500, rows.get(1_499).replaceFirst("([^,]*),([^,]*)$", "$2,$1"));
    String log = SyntheticLog.HEADER + "\n" + String.join("\n", rows) + "\n";
    if (Boolean.getBoolean("writeExampleLog")) Files.writeString(FILE, log);

    assertThat(Files.readString(FILE)).isEqualTo(log);
  }
}
