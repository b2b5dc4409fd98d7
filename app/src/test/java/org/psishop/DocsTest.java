package org.psishop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each Java example in the docs. */
class DocsTest {
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.concurrent.atomic",
              "org.psishop.files",
              "org.psishop.optimizer",
              "org.psishop.optimizer.methods",
              "org.psishop.planning",
              "org.psishop.optimizer.problems",
              "org.psishop.policy",
              "org.psishop.scenario",
              "org.psishop.shop",
              "org.psishop.simulation",
              "org.psishop.study")
          .map(name -> "import " + name + ".*;\n")
          .collect(joining());

  static Stream<String> examples() throws IOException {
    String docs =
        Files.readString(Path.of("../README.md")) + Files.readString(Path.of("../docs/library.md"));
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(docs)
        .results()
        .map(match -> match.group(1));
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void anExampleCompilesAndRuns(String example, @TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            IMPORTS + "public class Example { public static void run() {\n" + example + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", source.toString()))
        .as(() -> errors.toString(UTF_8))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertThatCode(() -> loader.loadClass("Example").getMethod("run").invoke(null))
          .doesNotThrowAnyException();
    }
  }
}
