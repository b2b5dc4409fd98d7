package org.psishop.shop;

/** Covers the shop time from {@code from} up to, but not including, {@code to}. */
public record Span(double from, double to) {
  public Span {
    Require.that(from <= to, "a span cannot end before it starts");
  }

  public double length() {
    return to - from;
  }
}
