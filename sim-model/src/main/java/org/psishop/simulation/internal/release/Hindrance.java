package org.psishop.simulation.internal.release;

/**
 * Says why a {@link ReleaseControl} leaves out an order that its caps and leads would let in.
 *
 * @param centre the work centre that is meant, or {@link Release#NO_CENTRE}
 * @param ticks for a norm, the corrected workload per machine that the order would bring it to
 */
public record Hindrance(Kind kind, int centre, double ticks) {
  public static final Hindrance NOT_URGENT = new Hindrance(Kind.NOT_URGENT, Release.NO_CENTRE, 0);

  public enum Kind {
    NOT_URGENT,
    FIRST_MACHINE_BUSY,
    NORM
  }
}
