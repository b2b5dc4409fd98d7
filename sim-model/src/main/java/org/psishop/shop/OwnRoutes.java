package org.psishop.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds an order's own route by its id and its product. Immutable. */
public final class OwnRoutes {
  public static final OwnRoutes NONE = of(List.of());

  private record Key(String order, String product) {
    /** Numbered orders of numbered products would mostly collide under a record's own hash. */
    @Override
    public int hashCode() {
      return order.hashCode() * 0x9E3779B9 + product.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && order.equals(key.order) && product.equals(key.product);
    }
  }

  private final List<OwnRoute> all;
  private final Map<Key, Integer> positions = new HashMap<>();

  private OwnRoutes(List<OwnRoute> routes) {
    all = List.copyOf(routes);
    for (OwnRoute own : all) {
      if (positions.put(new Key(own.order(), own.product()), positions.size()) != null)
        throw new IllegalArgumentException("order " + own.order() + " has two routes");
    }
  }

  public static OwnRoutes of(List<OwnRoute> routes) {
    return new OwnRoutes(routes);
  }

  public List<OwnRoute> all() {
    return all;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The position of an order's route in {@link #all}, or -1 if it follows its product's. */
  public int indexOf(Order order) {
    return all.isEmpty() ? -1 : positions.getOrDefault(new Key(order.id(), order.product()), -1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OwnRoutes routes && all.equals(routes.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  @Override
  public String toString() {
    return all.toString();
  }
}
