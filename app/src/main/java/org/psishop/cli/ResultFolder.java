package org.psishop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.app.internal.view.TuneFiles;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Json;

/**
 * Writes one command's result into a folder that may hold another's. Scripts reuse folders and read
 * the latest result at the top, so that is where it goes. What it displaces moves, whole, into a
 * folder of its own under {@value #EARLIER}.
 */
final class ResultFolder {
  static final String EARLIER = "earlier";

  private static final List<String> TRACE = List.of("orders.csv", "operations.csv");

  /** Identifies the command that made a result, and its scenario if it takes one. */
  private record Maker(String command, String scenario) {
    static final Maker UNKNOWN = new Maker("files", "");

    List<String> files() {
      return switch (command) {
        case "table1", "table2" -> List.of("result.json", "report.html", "runs.csv");
        case "table3" -> List.of("result.json", "report.html", "examples.csv");
        case "tune" ->
            Stream.concat(TuneFiles.NAMES.stream(), TuneFiles.FRONTIER.stream()).toList();
        default -> TuneFiles.NAMES;
      };
    }
  }

  private final OutputFolder folder;
  private final Consumer<String> warnings;

  ResultFolder(OutputFolder folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /**
   * The files include result.json. A rerun of the same command on the same scenario replaces its
   * own.
   */
  void write(Map<String, byte[]> files) {
    Maker before = holds("result.json") ? makerOf(bytesOf("result.json")) : Maker.UNKNOWN;
    boolean isRerun = before.equals(makerOf(requireNonNull(files.get("result.json"))));
    Stream<String> displaced =
        Stream.concat(before.files().stream(), files.keySet().stream())
            .distinct()
            .filter(name -> !(isRerun && files.containsKey(name)));
    replace(displaced, before.command, files);
  }

  /** An orders.csv with no operations.csv beside it is no trace: it may be a scenario's table. */
  void writeTrace(Map<String, byte[]> files) {
    replace(
        TRACE.stream().allMatch(this::holds) ? Stream.empty() : TRACE.stream(),
        Maker.UNKNOWN.command,
        files);
  }

  private void replace(Stream<String> displaced, String maker, Map<String, byte[]> files) {
    List<String> moved = displaced.filter(this::holds).toList();
    String place =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> EARLIER + "/" + maker + "-" + n)
            .filter(name -> !Files.exists(folder.path().resolve(name)))
            .findFirst()
            .orElseThrow();
    Map<String, byte[]> all = new LinkedHashMap<>();
    moved.forEach(name -> all.put(place + "/" + name, bytesOf(name)));
    all.putAll(files);
    folder.write(all);
    moved.stream().filter(name -> !files.containsKey(name)).forEach(folder::removeUnlessInput);
    if (!moved.isEmpty())
      warnings.accept(
          folder.path()
              + " held "
              + (maker.equals(Maker.UNKNOWN.command) ? "other files" : "a result of " + maker)
              + ", now in "
              + folder.path().resolve(place)
              + ": "
              + String.join(", ", moved));
  }

  /** Results do not name their command, but each has a field of its own. */
  private static Maker makerOf(byte[] json) {
    JsonNode result;
    try {
      result = Json.parse(new String(json, UTF_8));
    } catch (JsonProcessingException e) {
      return Maker.UNKNOWN;
    }
    String scenario = result.path("scenario").asText();
    if (result.has("baseline")) return new Maker("tune", scenario);
    if (result.has("ranking")) return new Maker("policies", scenario);
    if (result.has("cost")) return new Maker("simulate", scenario);
    if (result.has("examples")) return new Maker("table3", "");
    if (result.findValue("weights") != null) return new Maker("table2", "");
    return result.findValue("function") != null ? new Maker("table1", "") : Maker.UNKNOWN;
  }

  private boolean holds(String name) {
    return Files.isRegularFile(folder.path().resolve(name));
  }

  private byte[] bytesOf(String name) {
    try {
      return Files.readAllBytes(folder.path().resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot read " + folder.path().resolve(name) + " to keep it", e);
    }
  }
}
