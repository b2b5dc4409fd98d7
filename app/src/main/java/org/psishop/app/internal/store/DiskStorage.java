package org.psishop.app.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Names;

/**
 * Keeps shops as folders on a disk. A folder is a shop if it has {@value SavedOptions#FILE}, and
 * all else is left alone.
 *
 * <p>A change is written in full to a hidden folder, and counts from the moment that this is
 * renamed. Its files then move into place. If the process dies before that ends, the next one ends
 * it. Whatever a change replaces or removes is kept under {@value #EARLIER}.
 */
public final class DiskStorage implements Storage {
  public static final String UNFINISHED = ".psishop-unfinished";
  public static final String COMMITTED = ".psishop-committed";
  private static final String EARLIER = "earlier";
  private static final String REMOVED_SHOPS = ".removed";

  // The folders of a change. A file to remove is marked by an empty one.
  private static final String WRITE = "write";
  private static final String REMOVE = "remove";

  private final Path root;

  public DiskStorage(Path root) {
    this.root = new OutputFolder(root, List.of(), List.of()).path();
    for (String shop : shops()) finishChange(root.resolve(shop));
  }

  @Override
  public synchronized List<String> shops() {
    return namesIn(root).stream()
        .filter(name -> Files.isRegularFile(root.resolve(name).resolve(SavedOptions.FILE)))
        .toList();
  }

  @Override
  public synchronized String create(String wanted, Map<String, byte[]> files) {
    String name =
        SafeNames.free(wanted, own -> Files.exists(inside(root, own), LinkOption.NOFOLLOW_LINKS));
    stageAndRename(root.resolve(UNFINISHED), files, root.resolve(name));
    return name;
  }

  @Override
  public synchronized void remove(String shop) {
    Path bin = root.resolve(REMOVED_SHOPS);
    try {
      move(
          inside(root, shop),
          bin.resolve(SafeNames.free(shop, name -> Files.exists(bin.resolve(name)))));
    } catch (IOException e) {
      throw cannotWrite(bin, e);
    }
  }

  @Override
  public synchronized List<String> list(String shop, String folder) {
    return namesIn(folder.isEmpty() ? inside(root, shop) : inside(inside(root, shop), folder));
  }

  @Override
  public synchronized Optional<byte[]> read(String shop, String path) {
    Path file = inside(inside(root, shop), path);
    try {
      return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw new InputException(
          file.toString(), "cannot be read; close it in other programs, and check its permissions");
    }
  }

  @Override
  public synchronized void change(String shop, Map<String, byte[]> written, List<String> removed) {
    Path folder = inside(root, shop);
    if (!Files.isDirectory(folder)) throw StoredShop.notFound(shop);
    finishChange(folder);
    Map<String, byte[]> staged = new LinkedHashMap<>();
    String copies = WRITE + "/" + EARLIER + "/" + Results.nextAfter(list(shop, EARLIER)) + "/";
    for (String path : Stream.concat(written.keySet().stream(), removed.stream()).toList()) {
      checkCanBeFile(folder, path);
      byte[] next = written.get(path);
      read(shop, path)
          .filter(old -> !Arrays.equals(old, next))
          .ifPresent(old -> staged.put(copies + path, old));
      staged.put((next == null ? REMOVE : WRITE) + "/" + path, next == null ? new byte[0] : next);
    }
    if (staged.isEmpty()) return;
    stageAndRename(folder.resolve(UNFINISHED), staged, folder.resolve(COMMITTED));
    finishChange(folder);
  }

  @Override
  public Optional<Path> place(String shop) {
    return Optional.of(inside(root, shop));
  }

  /** A change that could never be finished must not be committed. */
  private static void checkCanBeFile(Path folder, String path) {
    Path file = inside(folder, path);
    new OutputFolder(
        requireNonNull(file.getParent()), List.of(), List.of(String.valueOf(file.getFileName())));
    new OutputFolder(folder.resolve(EARLIER), List.of(), List.of());
  }

  private static void stageAndRename(Path staging, Map<String, byte[]> files, Path target) {
    files.keySet().forEach(path -> inside(staging, path));
    try {
      deleteTree(staging);
      new OutputFolder(staging, List.of(), files.keySet()).write(files);
      move(staging, target);
    } catch (IOException e) {
      throw cannotWrite(staging, e);
    }
  }

  private static void finishChange(Path folder) {
    Path change = folder.resolve(COMMITTED);
    try {
      for (Path mark : filesBelow(change.resolve(REMOVE))) {
        Files.deleteIfExists(folder.resolve(change.resolve(REMOVE).relativize(mark)));
        Files.delete(mark);
      }
      for (Path file : filesBelow(change.resolve(WRITE)))
        move(file, folder.resolve(change.resolve(WRITE).relativize(file)));
      deleteTree(change);
      deleteTree(folder.resolve(UNFINISHED));
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private static Path inside(Path folder, String path) {
    if (!SafeNames.staysInside(path))
      throw new InputException(Names.quoted(path), "is not a plain name");
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw new InputException(
          Names.quoted(path), "has letters that this system cannot store; choose another name");
    }
  }

  private static List<String> namesIn(Path folder) {
    return Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(SafeNames::staysInside)
        .sorted()
        .toList();
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    return everythingIn(folder).stream().filter(Files::isRegularFile).toList();
  }

  private static void deleteTree(Path folder) throws IOException {
    for (Path path : everythingIn(folder)) Files.delete(path);
  }

  /** Each folder comes after what it holds. */
  private static List<Path> everythingIn(Path folder) throws IOException {
    if (!Files.exists(folder)) return List.of();
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private static void move(Path from, Path to) throws IOException {
    Path parent = requireNonNull(to.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) Files.createDirectories(parent);
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  private static InputException cannotWrite(Path folder, IOException cause) {
    return new InputException(
        folder.toString(),
        "cannot be written to; close its files in other programs, and check its permissions ("
            + cause.getMessage()
            + ")");
  }
}
