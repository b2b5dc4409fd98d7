package org.psishop.shop;

import java.util.Set;

/** Makes the checks that this package's records apply to their own fields. */
final class Require {
  private Require() {}

  static void that(boolean holds, String message) {
    if (!holds) throw new IllegalArgumentException(message);
  }

  static void notNegative(double value, String name) {
    if (!(value >= 0 && Double.isFinite(value)))
      throw new IllegalArgumentException(name + " must be 0 or more, not " + value);
  }

  static void positive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value)))
      throw new IllegalArgumentException(name + " must be more than 0, not " + value);
  }

  static void known(String name, Set<String> names, String kind) {
    if (!names.contains(name)) throw new IllegalArgumentException("unknown " + kind + " " + name);
  }
}
