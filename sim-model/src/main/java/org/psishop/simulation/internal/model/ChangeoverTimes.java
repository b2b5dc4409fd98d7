package org.psishop.simulation.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Changeover;

/** Looks up one work centre's changeovers, by the numbers of two families. */
public final class ChangeoverTimes {
  private static final int ANY = -1;

  /** With more families than this, a full matrix would take too much memory. */
  private static final int MOST_IN_A_MATRIX = 64;

  private final long[] keys;
  private final long[] times;
  private final int families;
  private final long @Nullable [] matrix;

  /** Rows for families that no route has are left out. */
  ChangeoverTimes(List<Changeover> rows, Map<String, Integer> familyIndex, Ticks ticks) {
    SortedMap<Long, Long> byKey = new TreeMap<>();
    for (Changeover row : rows) {
      Integer from = row.from().isEmpty() ? Integer.valueOf(ANY) : familyIndex.get(row.from());
      Integer to = row.to().isEmpty() ? Integer.valueOf(ANY) : familyIndex.get(row.to());
      if (from != null && to != null) byKey.put(key(from, to), ticks.of(row.time()));
    }
    keys = byKey.keySet().stream().mapToLong(Long::longValue).toArray();
    times = byKey.values().stream().mapToLong(Long::longValue).toArray();
    families = familyIndex.size();
    matrix =
        families > MOST_IN_A_MATRIX
            ? null
            : IntStream.range(0, families * families)
                .mapToLong(cell -> search(cell / families, cell % families))
                .toArray();
  }

  public long between(int from, int to) {
    return matrix == null ? search(from, to) : matrix[from * families + to];
  }

  private long search(int from, int to) {
    int row = Arrays.binarySearch(keys, key(from, to));
    if (row < 0 && from == to) return 0;
    if (row < 0) row = Arrays.binarySearch(keys, key(ANY, to));
    if (row < 0) row = Arrays.binarySearch(keys, key(from, ANY));
    if (row < 0) row = Arrays.binarySearch(keys, key(ANY, ANY));
    return row < 0 ? 0 : times[row];
  }

  private static long key(int from, int to) {
    return ((long) from << 32) + to;
  }
}
