package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Names;

/**
 * Locates and holds the files of one scenario, which is a built-in example, a file or a folder.
 *
 * @param paths those of them that are on a disk, and their folder: what no output may overwrite
 * @param options those that its folder keeps
 */
public record ScenarioFiles(
    String name, List<Source> sources, List<Path> paths, SavedOptions options) {
  /** The example that is no scenario, but an ERP's export. */
  public static final String ORDER_LIST = "order-list";

  public static final List<String> EXAMPLES =
      List.of(
          "example-1",
          "example-2",
          "example-3",
          "example-4",
          "example-5",
          "plant",
          "workshop",
          ORDER_LIST);

  /** The examples that have several tables. */
  private static final Map<String, List<String>> TABLES_OF =
      Map.of(
          "plant", List.of("products", "routings", "machines", "orders", "settings"),
          "workshop",
              List.of(
                  "products",
                  "routings",
                  "machines",
                  "changeovers",
                  "crews",
                  "orders",
                  "settings"));

  public ScenarioFiles(String name, List<Source> sources, List<Path> paths) {
    this(name, sources, paths, SavedOptions.NONE);
  }

  /**
   * A built-in example, a file or a folder. Something on the disk wins over an example of the same
   * name.
   */
  public static ScenarioFiles locate(String nameOrPath, Consumer<String> notes) {
    Path path = pathOf(nameOrPath);
    boolean onDisk = !nameOrPath.isEmpty() && Files.exists(path);
    if (!EXAMPLES.contains(nameOrPath)) {
      if (onDisk) return at(path);
      throw new InputException(
          nameOrPath,
          "no such file, folder or built-in example" + Names.hint(nameOrPath, EXAMPLES));
    }
    // A folder of results that is named after an example must not hide it.
    if (!onDisk
        || (Files.isDirectory(path)
            && tableFiles(path).stream()
                .noneMatch(
                    file ->
                        TableNames.tableOf(Source.stemOf(file.toString()))
                            .equals(Optional.of("products"))))) return example(nameOrPath);
    notes.accept(
        nameOrPath + ": reading it from this folder, not the built-in example of that name");
    return at(path);
  }

  public static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(name, "is not a valid file name");
    }
  }

  public static ScenarioFiles at(Path path) {
    if (!Files.isDirectory(path))
      return new ScenarioFiles(Source.stemOf(path.toString()), List.of(read(path)), List.of(path));
    List<Path> files = tableFiles(path);
    if (files.isEmpty())
      throw new InputException(path.toString(), "this folder has no products.csv, and no workbook");
    Predicate<String> isRead = readAmong(files.stream().map(Path::toString).toList());
    Predicate<Path> needed = file -> isRead.test(file.toString());
    // Other files are only named in a note, so their size does not matter.
    List<Source> sources =
        files.stream()
            .map(file -> needed.test(file) ? read(file) : new Source(file.toString(), new byte[0]))
            .toList();
    Path saved = path.resolve(SavedOptions.FILE);
    return new ScenarioFiles(
        String.valueOf(path.toAbsolutePath().normalize().getFileName()),
        sources,
        Stream.concat(Stream.of(path), files.stream().filter(needed)).toList(),
        Files.isRegularFile(saved) ? SavedOptions.read(read(saved)) : SavedOptions.NONE);
  }

  /** Several files, or the files of folders, as the exports of one shop. */
  public static ScenarioFiles ofExports(List<String> names) {
    List<Source> sources = new ArrayList<>();
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      Path path = pathOf(name);
      if (name.equals(ORDER_LIST) && !Files.isRegularFile(path))
        sources.addAll(example(name).sources());
      else paths.addAll(Files.isDirectory(path) ? tableFiles(path) : List.of(path));
    }
    paths.forEach(path -> sources.add(read(path)));
    return new ScenarioFiles(names.get(0), sources, paths);
  }

  /** The open orders that lie beside the tables, as an import or an example leaves them. */
  public Optional<Source> openOrders() {
    return ExampleOpenOrders.of(this).or(() -> openOrdersFile().map(ScenarioFiles::read));
  }

  public Optional<Path> openOrdersFile() {
    return paths.stream()
        .limit(1)
        .map(folder -> folder.resolve(ExampleOpenOrders.FILE))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /**
   * Tells which of a folder's table files are read. Without a file of products, they may be a
   * workbook or an ERP's exports.
   */
  public static Predicate<String> readAmong(List<String> files) {
    boolean hasProducts =
        files.stream()
            .anyMatch(
                file -> TableNames.tableOf(Source.stemOf(file)).equals(Optional.of("products")));
    return file ->
        files.size() == 1 || TableNames.tableOf(Source.stemOf(file)).isPresent() || !hasProducts;
  }

  public static ScenarioFiles example(String name) {
    if (!EXAMPLES.contains(name))
      throw new InputException(name, "no such example" + Names.hint(name, EXAMPLES));
    Stream<String> files =
        TABLES_OF.containsKey(name)
            ? TABLES_OF.get(name).stream().map(table -> name + "/" + table)
            : Stream.of(name);
    return new ScenarioFiles(
        name, files.map(file -> resource("examples/" + file + ".csv")).toList(), List.of());
  }

  /** A file that ships in the jar. */
  public static Source resource(String name) {
    try (InputStream in =
        requireNonNull(ScenarioFiles.class.getResourceAsStream("/org/psishop/" + name), name)) {
      return new Source(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a file of this name in a scenario's folder would be read as one of its tables. */
  public static boolean isTable(String fileName) {
    return Source.isTableFileName(fileName)
        && TableNames.tableOf(Source.stemOf(fileName)).isPresent();
  }

  private static Source read(Path file) {
    return InputErrors.converting(() -> Source.read(file));
  }

  private static List<Path> tableFiles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  !Files.isDirectory(file) && Source.isTableFileName(file.getFileName().toString()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(folder.toString(), "this folder cannot be read");
    }
  }
}
