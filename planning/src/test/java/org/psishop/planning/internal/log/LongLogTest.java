package org.psishop.planning.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that a log of several parts reads as one. */
class LongLogTest {
  private static final int ROWS = 12_000;

  /** Only the last rows show the encoding and that the day comes first. */
  private static String log(String lineBreak, String lastRow) {
    SplittableRandom random = new SplittableRandom(13);
    StringBuilder text = new StringBuilder("Auftrag;Maschine;Beginn;Ende;Text\n");
    for (int row = 0; row < ROWS; row++) {
      String remark =
          random.nextBoolean()
              ? "3\" pipe"
              : "\"a \"\"long\"\";\n" + "remark\n".repeat(random.nextInt(40)) + "\"";
      text.append("O" + row + ";Saw;02.03.2026 08:00;02.03.2026 09:00;" + remark + "\n");
    }
    return text.append(lastRow).toString().replace("\n", lineBreak);
  }

  static Stream<Arguments> dialects() {
    return Stream.of(
        Arguments.of("UTF-8", "\n"),
        Arguments.of("windows-1252", "\r\n"),
        Arguments.of("UTF-16", "\r"));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void keepsRowNumbersEncodingAndDateOrder(String encoding, String lineBreak, @TempDir Path folder)
      throws IOException {
    String last = "Y;Fräse groß;13.03.2026 08:00;13.03.2026 09:00\nZ;Säge;13.03.2026 08:00;\n";
    Path file =
        Files.writeString(
            folder.resolve("log.csv"), log(lineBreak, last), Charset.forName(encoding));
    assertThat(Files.size(file)).isGreaterThan(1 << 20);
    Log log = new Logs().reader.read(file, null);
    assertThat(log.rows())
        .isEqualTo(
            new RowCounts(
                ROWS + 2,
                ROWS + 1,
                List.of(
                    new RowCounts.LeftOut(
                        "no end", 1, List.of("row " + (ROWS + 3) + ", order Z")))));
    assertThat(Logs.reports(log).get(0).start()).isEqualTo(Logs.at("2026-03-02T08:00"));
    assertThat(Logs.reports(log).get(ROWS).machine()).isEqualTo("Fräse groß");
  }

  @Test
  void namesTheRowOfAnOpenQuote() {
    assertThatThrownBy(() -> new Logs("date_order=dmy").read(log("\n", "Z;\"Saw\n")))
        .hasMessageContaining("row " + (ROWS + 2) + ", column 2: a quote opens");
  }
}
