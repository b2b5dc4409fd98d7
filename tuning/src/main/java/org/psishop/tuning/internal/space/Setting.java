package org.psishop.tuning.internal.space;

import java.util.Locale;

/** Names the kinds of setting that a search can choose. */
public enum Setting {
  WIP_CAP,
  RELEASE_LEAD,
  RELEASE_OFFSET,
  DISPATCH_OFFSET,
  WORKLOAD_LIMIT,
  SHOP_CAP,
  /** One of the urgency policy's weights. */
  URGENCY,
  NORM,
  PERIOD,
  STEP_ALLOWANCE;

  /** Its column in a parameters file. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
