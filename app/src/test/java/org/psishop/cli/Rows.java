package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes and edits small tables. A "|" ends a row. */
final class Rows {
  private Rows() {}

  static Path write(Path file, String rows) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, rows.replace('|', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void edit(Path file, String old, String replacement) throws IOException {
    assertThat(file).content().contains(old.replace('|', '\n'));
    write(file, Files.readString(file).replace(old.replace('|', '\n'), replacement));
  }
}
