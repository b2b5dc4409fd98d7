package org.psishop.scenarios.internal.lists;

import org.psishop.shop.Operation;

/**
 * Holds a step of a route that is made from an order list.
 *
 * @param leadDays working days at a vendor, which stay days so that they follow the shop's hours
 */
record ListedStep(int number, String name, Operation operation, double leadDays) {
  boolean takesTime() {
    return operation.takesTime() || leadDays > 0;
  }

  ListedStep withOperation(Operation other) {
    return new ListedStep(number, name, other, leadDays);
  }

  /** Steps are numbered 10, 20 and so on. */
  static int numberAt(int index) {
    return 10 * (index + 1);
  }
}
