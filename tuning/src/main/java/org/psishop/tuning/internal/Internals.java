package org.psishop.tuning.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Lets psishop's own modules reach the internal value behind a public object. A getter would put an
 * internal type into a public signature, and so freeze it.
 */
public final class Internals {
  private static final Map<Class<?>, Function<Object, Object>> GETTERS = new ConcurrentHashMap<>();

  private Internals() {}

  /** A public class calls this in its static initializer, which runs before it has an instance. */
  public static <T> void share(Class<T> publicType, Function<T, Object> getter) {
    GETTERS.put(publicType, instance -> getter.apply(publicType.cast(instance)));
  }

  public static <T> T behind(Object instance, Class<T> internalType) {
    return internalType.cast(requireNonNull(GETTERS.get(instance.getClass())).apply(instance));
  }
}
