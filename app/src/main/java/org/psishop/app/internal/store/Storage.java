package org.psishop.app.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps each shop as a folder of files. A path is relative to its shop, with slashes. */
public interface Storage {
  /** In the order of their names. */
  List<String> shops();

  /** Returns the new shop's name, which is the wanted one unless that is taken. */
  String create(String wanted, Map<String, byte[]> files);

  void remove(String shop);

  /** The names of the files and folders directly in a folder, sorted. The shop's own is "". */
  List<String> list(String shop, String folder);

  Optional<byte[]> read(String shop, String path);

  /** Writes and removes files, all or none. */
  void change(String shop, Map<String, byte[]> written, List<String> removed);

  /** Where the command line finds the shop. Empty if it is on no disk. */
  Optional<Path> place(String shop);
}
