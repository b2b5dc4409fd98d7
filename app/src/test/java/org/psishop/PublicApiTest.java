package org.psishop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the public Java surface to that of every release. A release adds its own list by copying
 * target/api.txt to src/test/resources/api, where no list is ever edited.
 */
class PublicApiTest {
  private static ApiSurface current;

  @BeforeAll
  static void describeThisBuild() throws IOException {
    current = ApiSurface.ofThisBuild();
    Files.write(Path.of("target/api.txt"), current.lines());
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> lists = Files.list(Path.of("src/test/resources/api"))) {
      return lists.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nothingThatWasReleasedBreaks(Path release) throws IOException {
    assertThat(current.breaksSince(new ApiSurface(Files.readAllLines(release)))).isEmpty();
  }

  @Test
  void aRemovedMemberIsABreakAndAnAddedOneIsNot() {
    ApiSurface whole = ApiSurface.of(Stream.of(Runnable.class, StringBuilder.class));
    ApiSurface less = without(whole, "StringBuilder.reverse()");

    assertThat(less.breaksSince(whole)).singleElement().asString().contains("reverse()");
    assertThat(whole.breaksSince(less)).isEmpty();
  }

  @Test
  void aNewAbstractMethodIsABreak() {
    ApiSurface whole = ApiSurface.of(Stream.of(Runnable.class));

    assertThat(whole.breaksSince(without(whole, "run()")))
        .containsExactly("new: java.lang.Runnable requires run()");
  }

  private static ApiSurface without(ApiSurface surface, String member) {
    return new ApiSurface(surface.lines().stream().filter(line -> !line.contains(member)).toList());
  }
}
