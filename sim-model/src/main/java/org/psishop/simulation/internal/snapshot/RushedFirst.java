package org.psishop.simulation.internal.snapshot;

import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.book.OrderBook;

/**
 * Puts rushed orders before all that another rule would choose. Under EDD their due date does that.
 */
record RushedFirst(DispatchRule rule) implements DispatchRule {
  static Policy in(Policy policy) {
    return policy.dispatch().equals(DispatchRule.edd())
        ? policy
        : policy.withDispatch(new RushedFirst(policy.dispatch()));
  }

  @Override
  public String name() {
    return rule.name();
  }

  @Override
  public double priority(QueuedPart part) {
    return OrderBook.isRushed(part.due()) ? Double.NEGATIVE_INFINITY : rule.priority(part);
  }

  @Override
  public double tieBreak(QueuedPart part) {
    return rule.tieBreak(part);
  }
}
