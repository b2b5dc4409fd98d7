package org.psishop.tables.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psishop.tables.internal.input.TableException;

/**
 * Writes result files into a folder, so that no file is ever half written and no input is
 * overwritten.
 */
public final class OutputFolder {
  private static final String UNFINISHED = ".psishop-part";

  private final Path folder;
  private final List<Path> inputs;

  /**
   * Checks at once that these files could be written, so that no long run is wasted. Creates
   * nothing.
   */
  public OutputFolder(Path folder, List<Path> inputs, Collection<String> names) {
    this.folder = folder;
    this.inputs = inputs;
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) existing = requireNonNull(existing.getParent());
    if (!Files.isDirectory(existing))
      throw new TableException(
          folder.toString(), "cannot be a folder for results, because " + existing + " is a file");
    if (!Files.isWritable(existing))
      throw new TableException(folder.toString(), "cannot be written to (permission denied)");
    names.forEach(this::check);
  }

  public Path path() {
    return folder;
  }

  public boolean isInput(Path path) {
    try {
      for (Path input : inputs) {
        if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) return true;
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every file is written in full under another name before any takes its place. */
  public void write(Map<String, byte[]> files) {
    files.keySet().forEach(this::check);
    Map<Path, Path> staged = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path target = folder.resolve(file.getKey());
        Path parent = requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) Files.createDirectories(parent);
        Path part =
            parent.resolve(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + UNFINISHED);
        staged.put(part, target);
        Files.write(
            part,
            file.getValue(),
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE,
            StandardOpenOption.DSYNC);
      }
      for (Map.Entry<Path, Path> file : staged.entrySet())
        Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      staged.keySet().forEach(part -> part.toFile().delete());
      throw new UncheckedIOException("cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }

  public void removeUnlessInput(String name) {
    Path file = folder.resolve(name);
    try {
      if (!isInput(file)) Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + file + ": " + e.getMessage(), e);
    }
  }

  private void check(String name) {
    Path target = folder.resolve(name);
    if (isInput(target))
      throw new TableException(
          target.toString(),
          "is an input of this command, and would be overwritten; choose another folder");
    if (Files.isDirectory(target))
      throw new TableException(target.toString(), "is a folder, where a file must be written");
  }
}
