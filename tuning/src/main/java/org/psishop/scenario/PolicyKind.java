package org.psishop.scenario;

import java.util.Locale;

/** Names the families of release policy, which decide the settings that a search may choose. */
public enum PolicyKind {
  /** A cap and a release lead per product. */
  PAPER,
  /**
   * The paper's settings, a workload limit per work centre, and two due-date offsets per product.
   */
  WORKLOAD,
  /** One cap for the whole shop, and one release lead for all products. */
  CONWIP,
  /** Nothing to choose: every order goes in when it arrives. */
  ARRIVAL,
  /** Release and dispatch by the cost of waiting, with settings for the whole shop. */
  URGENCY,
  /** One workload norm, a release period, and a trigger for machines that run dry. */
  LUMS_COR;

  /** The name that {@code --policy} takes. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
