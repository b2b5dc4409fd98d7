package org.psishop.shop;

import org.jspecify.annotations.Nullable;

/**
 * Says what holds an open order back, or puts it ahead.
 *
 * @param notBefore when its material comes, on the shop's clock. It is infinite if the material is
 *     missing and has no date, and null if it is there
 * @param parent the open order that this one is a component of, or empty
 * @param urgent whether it goes in at once, and first at every machine
 * @param backlogCost in place of its product's, or null
 */
public record OrderTerms(
    @Nullable Double notBefore,
    boolean onHold,
    String parent,
    boolean urgent,
    @Nullable Double backlogCost) {
  public static final OrderTerms NONE = new OrderTerms(null, false, "", false, null);

  public OrderTerms {
    Require.that(notBefore == null || !notBefore.isNaN(), "a time must be a number");
    if (backlogCost != null) Require.notNegative(backlogCost, "backlog_cost");
  }

  public OrderTerms withNotBefore(@Nullable Double time) {
    return new OrderTerms(time, onHold, parent, urgent, backlogCost);
  }

  public OrderTerms withOnHold(boolean held) {
    return new OrderTerms(notBefore, held, parent, urgent, backlogCost);
  }

  public OrderTerms withParent(String order) {
    return new OrderTerms(notBefore, onHold, order, urgent, backlogCost);
  }

  public OrderTerms withUrgent(boolean rushed) {
    return new OrderTerms(notBefore, onHold, parent, rushed, backlogCost);
  }

  public OrderTerms withBacklogCost(@Nullable Double cost) {
    return new OrderTerms(notBefore, onHold, parent, urgent, cost);
  }

  /** Whether material is missing, and no date is known for it. */
  public boolean lacksMaterialWithNoDate() {
    return notBefore != null && notBefore == Double.POSITIVE_INFINITY;
  }

  /** Whether material is still to come at a time. */
  public boolean lacksMaterialAt(double time) {
    return notBefore != null && notBefore > time;
  }
}
