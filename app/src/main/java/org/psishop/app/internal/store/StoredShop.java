package org.psishop.app.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;

/**
 * Reads and changes one shop's folder. Nothing is remembered between requests, so edits made
 * outside the page count at once.
 */
public record StoredShop(Storage storage, String name) {
  public static StoredShop in(Storage storage, String name) {
    if (!storage.shops().contains(name)) throw notFound(name);
    return new StoredShop(storage, name);
  }

  static NotFound notFound(String name) {
    return new NotFound(
        "There is no shop " + Names.quoted(name) + " here. Choose another, or add it again.");
  }

  /** What the command line calls the shop, or a path in it. */
  public String argument(String path) {
    return storage.place(name).map(Path::toString).orElse(name)
        + (path.isEmpty() ? "" : "/" + path);
  }

  public Optional<Source> file(String path) {
    return storage.read(name, path).map(bytes -> new Source(path, bytes));
  }

  public List<String> list(String folder) {
    return storage.list(name, folder);
  }

  public void write(Map<String, byte[]> files) {
    change(files, List.of());
  }

  public void change(Map<String, byte[]> written, List<String> removed) {
    storage.change(name, written, removed);
  }

  public List<String> tableNames() {
    return list("").stream().filter(Source::isTableFileName).toList();
  }

  public SavedOptions options() {
    return file(SavedOptions.FILE).map(SavedOptions::read).orElse(SavedOptions.NONE);
  }

  /** The same files that the command line takes from this folder. */
  public ScenarioFiles files() {
    List<String> names = tableNames();
    if (names.isEmpty())
      throw new InputException(name, "has no tables; add a file of products, or a workbook");
    Predicate<String> isRead = ScenarioFiles.readAmong(names);
    return new ScenarioFiles(
        name,
        names.stream()
            .map(
                own ->
                    Optional.of(own)
                        .filter(isRead)
                        .flatMap(this::file)
                        .orElseGet(() -> new Source(own, new byte[0])))
            .toList(),
        List.of(),
        options());
  }

  /** The start of a command line that reads the shop as the page does. */
  public List<String> arguments(String command) {
    List<String> arguments = new ArrayList<>(List.of(command, argument("")));
    SavedOptions options = options();
    arguments.addAll(
        CommandLineAdvice.readingOptions(
            options.mapping(), List.copyOf(options.settings().entrySet())));
    return arguments;
  }

  /** Changes whenever a table, the way to read them, or one of these other files does. */
  public String fingerprint(List<String> others) {
    List<String> names = tableNames();
    return digest(
        Stream.of(
                names.stream().filter(ScenarioFiles.readAmong(names)),
                Stream.of(SavedOptions.FILE),
                others.stream())
            .flatMap(paths -> paths)
            .map(path -> path + storage.read(name, path).map(StoredShop::digest).orElse(""))
            .collect(Collectors.joining("\n"))
            .getBytes(UTF_8));
  }

  /** A small record of the page's own. If it is missing or damaged, its fields are. */
  JsonNode note(String path) {
    try {
      return Json.parse(new String(storage.read(name, path).orElse(new byte[0]), UTF_8));
    } catch (JsonProcessingException e) {
      return Json.document();
    }
  }

  static byte[] noteOf(Object fields) {
    return Json.pretty(Json.document(fields)).getBytes(UTF_8);
  }

  static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
