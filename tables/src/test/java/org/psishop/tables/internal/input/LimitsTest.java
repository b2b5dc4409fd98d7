package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void aFilePastTheLimitIsRefused() {
    assertThatThrownBy(() -> new Source("big.csv", new byte[Limits.FILE_BYTES + 1]))
        .isInstanceOf(TableException.class)
        .hasMessageContaining("32 MB");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = "<r/>".repeat(1 << 18).getBytes(UTF_8);
      for (int i = 0; i <= Limits.UNPACKED_BYTES >> 20; i++) zip.write(megabyte);
    }

    assertThatThrownBy(() -> Reading.of("bomb.xlsx", packed.toByteArray()))
        .isInstanceOf(TableException.class)
        .hasMessageContaining("unpacked, it has more than 128 MB");
  }
}
