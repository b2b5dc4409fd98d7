package org.psishop.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psishop.dist.Installation.JAVA_HOME;
import static org.psishop.dist.Installation.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.dist.Installation.Result;

@DisabledOnOs(OS.WINDOWS)
class PlainZipIT implements ZipContract {
  private static Installation withoutJava;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    withoutJava = Installation.unpack("plain.zip", folder);
  }

  @Override
  public Installation installed() {
    return withoutJava.with("JAVA_HOME", JAVA_HOME);
  }

  @Test
  void holdsItsPapersAndAWindowsLauncher() {
    Path home = installed().home();

    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    assertThat(home.resolve("docs/install.md")).isNotEmptyFile();
    assertThat(home.resolve("README.txt"))
        .content()
        .doesNotContain("${")
        .contains("lib\\psishop.jar");
    assertThat(home.resolve("psishop.cmd"))
        .content()
        .endsWith("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void bothLaunchersGiveTheFlagsOfTheCheckout() throws Exception {
    List<String> flags = flagsIn(Path.of("../psishop"));

    assertThat(flags).contains("-XX:+UseSerialGC");
    assertThat(flagsIn(installed().launcher())).isEqualTo(flags);
    assertThat(flagsIn(installed().home().resolve("psishop.cmd"))).isEqualTo(flags);
  }

  private static List<String> flagsIn(Path launcher) throws IOException {
    String script = Files.readString(launcher);
    // The shell scripts name their usual heap, so that an import can have a larger one.
    Matcher heap = Pattern.compile("(?m)^heap=(\\w+)$").matcher(script);
    if (heap.find()) script = script.replace("$heap", heap.group(1));
    return Stream.of(script.substring(script.lastIndexOf("-XX:+UseSerialGC")).split("\\s+"))
        .filter(word -> word.startsWith("-X"))
        .toList();
  }

  @Test
  void findsJavaOnPathAndGivesItJavaOptsAndAUnicodeLocale() throws Exception {
    Result result =
        withoutJava
            .with("PATH", withoutJava.environment().get("PATH") + ":" + JAVA_HOME.resolve("bin"))
            .with("JAVA_OPTS", "-XshowSettings:properties -Dshift=late")
            .psishop("--version");

    assertThat(result.ok()).startsWith("psishop ");
    assertThat(result.err()).contains("shift = late", "sun.jnu.encoding = UTF-8");
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    Result result = withoutJava.psishop("--version");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("psishop: Java is missing. Install Java 17");
    assertThat(withoutJava.with("JAVA_HOME", "/no/jdk").psishop("--version").err())
        .startsWith("psishop: Java is missing from JAVA_HOME (/no/jdk).");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402-b06, 8", "11.0.22+7, 11", "16+36, 16"})
  void saysThatJavaIsTooOld(String version, int release, @TempDir Path jdk) throws Exception {
    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    Installation.script(java, "echo 'openjdk full version \"" + version + "\"' >&2");

    Result result = withoutJava.with("JAVA_HOME", jdk).psishop("--version");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("psishop: Java " + release + " is too old.");
  }

  @ParameterizedTest
  @CsvSource({
    "psishop sim, simulate",
    "psishop tune --bud, --budget",
    "psishop tune --engine d, dsol",
    "psishop tune --policy w, workload"
  })
  void bashCompletes(String typed, String completed) throws Exception {
    Installation shell =
        installed()
            .with("PATH", System.getenv("PATH"))
            .with("SCRIPT", installed().home().resolve("psishop-completion.bash"))
            .with("COMP_LINE", typed);
    String pressTab =
        """
        bash -n "$SCRIPT" && source "$SCRIPT" || exit
        COMP_WORDS=($COMP_LINE)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_psishop
        echo "${COMPREPLY[@]}"
        """;

    assertThat(shell.run(tool("bash"), "-c", pressTab).ok().strip()).isEqualTo(completed);
  }
}
