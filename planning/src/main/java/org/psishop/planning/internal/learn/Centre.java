package org.psishop.planning.internal.learn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.WeeklyHours;

/** Holds one logged work centre. Each stage of learning fills in what it finds. */
final class Centre {
  final String name;

  /** Null if it works whenever the shop does. */
  final @Nullable WeeklyHours hours;

  /** On the shop's clock. */
  final Intervals onShift;

  /** In the order that they started. */
  final List<Visit> visits = new ArrayList<>();

  int count = 1;
  double mtbf;
  double mttr;

  /** The longest delay before a start that does not show a machine to be idle. */
  double handover;

  /** When no machine could have started a part. */
  Intervals blocked = Intervals.of(0, 0);

  Centre(String name, @Nullable WeeklyHours hours, ShopClock clock) {
    this.name = name;
    this.hours = hours;
    onShift = clock.onShift(hours).mapped(clock::shopTime);
  }

  double meanWork() {
    return visits.stream().mapToDouble(Visit::work).average().orElse(0);
  }
}
