package org.psishop.app.internal.web;

import io.javalin.http.HttpResponseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/** Keeps the latest few things under ids that cannot be guessed. */
final class RecentItems<T> {
  static final int SIZE = 10;

  private final Map<String, T> things = new LinkedHashMap<>();
  private final String kind;
  private final Predicate<T> mayGo;

  RecentItems(String kind, Predicate<T> mayGo) {
    this.kind = kind;
    this.mayGo = mayGo;
  }

  synchronized String put(T thing) {
    if (things.size() >= SIZE)
      things.keySet().stream()
          .filter(id -> mayGo.test(get(id)))
          .findFirst()
          .ifPresent(things::remove);
    String id = UUID.randomUUID().toString();
    things.put(id, thing);
    return id;
  }

  synchronized T get(String id) {
    T thing = things.get(id);
    if (thing == null)
      throw new HttpResponseException(
          404,
          "This "
              + kind
              + " is no longer here. The server keeps the last "
              + SIZE
              + ", until it is stopped.");
    return thing;
  }

  synchronized List<T> all() {
    return List.copyOf(things.values());
  }
}
