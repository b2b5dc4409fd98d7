package org.psishop.shop;

/**
 * Gives the time that a machine needs between two families. An empty name stands for any other.
 *
 * <p>The first that exists of (from, to), (any, to), (from, any) and (any, any) applies. Within a
 * family only (from, to) does.
 */
public record Changeover(String from, String to, double time) {
  public Changeover {
    Require.notNegative(time, "a changeover's time");
  }
}
