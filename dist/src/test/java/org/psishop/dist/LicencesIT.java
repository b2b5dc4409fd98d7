package org.psishop.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LicencesIT {
  private static final Pattern ENTRY = Pattern.compile("(?m)^(\\S+):(\\S+):(\\S+)  (\\S+)$");

  /** These licences name a copyright holder, so each library needs a text of its own. */
  private static final Map<String, String> OWN_WORDING =
      Map.of(
          "MIT", "Permission is hereby granted",
          "BSD-2-Clause", "Redistribution and use",
          "BSD-3-Clause", "Redistribution and use");

  private static FileSystem zip;
  private static Path home;

  record Library(String group, String artifact, String version, String licence) {
    String id() {
      return group + ":" + artifact + ":" + version;
    }
  }

  @BeforeAll
  static void open() throws IOException {
    zip = FileSystems.newFileSystem(Path.of(System.getProperty("plain.zip")));
    try (Stream<Path> top = Files.list(zip.getPath("/"))) {
      home = top.findFirst().orElseThrow();
    }
  }

  @AfterAll
  static void close() throws IOException {
    zip.close();
  }

  static List<Library> listed() throws IOException {
    return ENTRY
        .matcher(Files.readString(home.resolve("licenses/THIRD-PARTY.txt")))
        .results()
        .map(entry -> new Library(entry.group(1), entry.group(2), entry.group(3), entry.group(4)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("listed")
  void everyLibraryHasTheTextOfItsLicence(Library library) throws IOException {
    String wording = OWN_WORDING.get(library.licence());
    if (wording == null)
      assertThat(home.resolve("licenses/" + library.licence() + ".txt")).isNotEmptyFile();
    else
      assertThat(ownTexts(library))
          .as(
              "%s brings no licence text, so add dist/src/licenses/%s.txt",
              library.id(), library.group())
          .anyMatch(text -> text.contains(wording));
  }

  @Test
  void noticesAreKept() {
    assertThat(home.resolve("licenses/echarts/NOTICE")).isNotEmptyFile();
    assertThat(home.resolve("licenses/poi/NOTICE")).isNotEmptyFile();
  }

  /** Most libraries leave their coordinates in the jar. */
  @Test
  void theListAgreesWithTheJar() throws IOException {
    List<String> bundled = new ArrayList<>();
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/psishop.jar"))) {
      for (Path file : filesIn(jar.getPath("META-INF/maven")))
        if (file.endsWith("pom.properties") && !file.startsWith("META-INF/maven/org.psishop"))
          bundled.add(coordinates(file));
    }

    assertThat(listed().stream().map(Library::id))
        .as("the list; align its versions in the dependencyManagement of dist/pom.xml")
        .containsAll(bundled);
  }

  private static String coordinates(Path file) throws IOException {
    Properties pom = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      pom.load(reader);
    }
    return pom.get("groupId") + ":" + pom.get("artifactId") + ":" + pom.get("version");
  }

  private static List<String> ownTexts(Library library) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String place : List.of(library.artifact(), library.group() + ".txt"))
      for (Path file : filesIn(home.resolve("licenses/" + place)))
        texts.add(Files.readString(file));
    return texts;
  }

  private static List<Path> filesIn(Path place) throws IOException {
    if (!Files.exists(place)) return List.of();
    try (Stream<Path> files = Files.walk(place)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
