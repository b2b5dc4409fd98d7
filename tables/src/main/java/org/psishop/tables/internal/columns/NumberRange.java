package org.psishop.tables.internal.columns;

import org.psishop.tables.internal.input.Limits;
import org.psishop.tables.internal.values.BadValue;

/** Names the ranges that a number in a cell may be required to lie in, and checks them. */
public enum NumberRange {
  ANY("a number"),
  NOT_NEGATIVE("0 or more"),
  POSITIVE("more than 0"),
  WHOLE("a whole number, 0 or more"),
  COUNT("a whole number, 1 or more"),
  SHARE("from 0 to 1, or a percentage such as 95%");

  private static final double SMALLEST = 1e-12;

  private final String wanted;

  NumberRange(String wanted) {
    this.wanted = wanted;
  }

  double check(double value) throws BadValue {
    boolean holds =
        switch (this) {
          case ANY -> true;
          case NOT_NEGATIVE -> value >= 0;
          case POSITIVE -> value > 0;
          case WHOLE -> value >= 0 && value == Math.rint(value);
          case COUNT -> value >= 1 && value == Math.rint(value);
          case SHARE -> 0 <= value && value <= 1;
        };
    if (!holds) throw new BadValue("must be " + wanted + (value < 0 ? ", but is negative" : ""));
    if (!(Math.abs(value) <= Limits.NUMBER))
      throw new BadValue("is too large; the limit is 1,000,000,000");
    if (value != 0 && Math.abs(value) < SMALLEST)
      throw new BadValue("is too small; write 0, or at least 1e-12");
    return value;
  }
}
