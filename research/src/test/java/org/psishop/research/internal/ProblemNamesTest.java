package org.psishop.research.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemNamesTest {
  @TempDir Path folder;

  @Test
  void aShopOnTheDiskWinsOverAProblemOfItsName() throws IOException {
    Files.writeString(folder.resolve("products.csv"), "product\n");
    List<String> notes = new ArrayList<>();
    assertThat(ProblemNames.resolve("queue", folder, notes::add)).isEmpty();
    assertThat(ProblemNames.resolve("queue", folder.resolve("products.csv"), notes::add)).isEmpty();
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("not the test problem"));
  }

  @Test
  void aFolderForResultsDoesNotHideAProblem() throws IOException {
    assertThat(ProblemNames.resolve("queue", folder, note -> {})).isPresent();
    Files.writeString(folder.resolve("study.json"), "{}");
    Files.writeString(folder.resolve("runs.csv"), "scenario\n");
    assertThat(ProblemNames.resolve("queue", folder, note -> {})).isPresent();
  }
}
