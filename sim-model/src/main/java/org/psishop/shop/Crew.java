package org.psishop.shop;

/** Describes people who are shared between machines. */
public record Crew(String name, int count) {
  public Crew {
    Require.that(!name.isEmpty(), "a crew needs a name");
    Require.that(1 <= count && count <= 10_000, "count must be from 1 to 10000");
  }
}
