package org.psishop.app.internal.store;

import io.javalin.http.HttpResponseException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/** Keeps the latest few items under ids that cannot be guessed. */
public final class RecentItems<T> {
  public static final int SIZE = 10;

  private final Map<String, T> items = new LinkedHashMap<>();
  private final String kind;
  private final Predicate<T> canEvict;

  public RecentItems(String kind, Predicate<T> canEvict) {
    this.kind = kind;
    this.canEvict = canEvict;
  }

  public synchronized String put(T item) {
    if (items.size() >= SIZE)
      items.keySet().stream()
          .filter(id -> canEvict.test(get(id)))
          .findFirst()
          .ifPresent(items::remove);
    String id = UUID.randomUUID().toString();
    items.put(id, item);
    return id;
  }

  public synchronized T get(String id) {
    T item = items.get(id);
    if (item == null)
      throw new HttpResponseException(
          404,
          "This "
              + kind
              + " is no longer here. The server keeps the last "
              + SIZE
              + ", until it is stopped.");
    return item;
  }
}
