package org.psishop.app.internal.store;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Keeps the latest few shops until the server stops, each with only its latest result of a kind.
 */
public final class MemoryStorage implements Storage {
  private final Map<String, SortedMap<String, byte[]>> shops = new LinkedHashMap<>();

  @Override
  public synchronized List<String> shops() {
    return shops.keySet().stream().sorted().toList();
  }

  @Override
  public synchronized String create(String wanted, Map<String, byte[]> files) {
    String name = SafeNames.free(wanted, shops::containsKey);
    if (shops.size() >= RecentItems.SIZE) shops.remove(shops.keySet().iterator().next());
    shops.put(name, new TreeMap<>(files));
    return name;
  }

  @Override
  public synchronized void remove(String shop) {
    shops.remove(shop);
  }

  @Override
  public synchronized List<String> list(String shop, String folder) {
    String start = folder.isEmpty() ? "" : folder + "/";
    return filesOf(shop).keySet().stream()
        .filter(path -> path.startsWith(start))
        .map(path -> path.substring(start.length()).replaceFirst("/.*", ""))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public synchronized Optional<byte[]> read(String shop, String path) {
    return Optional.ofNullable(filesOf(shop).get(path));
  }

  @Override
  public synchronized void change(String shop, Map<String, byte[]> written, List<String> removed) {
    Map<String, byte[]> files = filesOf(shop);
    for (String kind : Results.KINDS) {
      if (written.keySet().stream().anyMatch(path -> path.startsWith(kind + "/")))
        files.keySet().removeIf(path -> path.startsWith(kind + "/"));
    }
    removed.forEach(files::remove);
    files.putAll(written);
  }

  @Override
  public Optional<Path> place(String shop) {
    return Optional.empty();
  }

  /** The shop that was used last goes last. */
  private SortedMap<String, byte[]> filesOf(String shop) {
    SortedMap<String, byte[]> files = shops.remove(shop);
    if (files == null) throw StoredShop.notFound(shop);
    shops.put(shop, files);
    return files;
  }
}
