package org.psishop.simulation.internal;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Span;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.DrawnOrders.Stretch;

/** Draws each machine's stops: the hours it does not work, and its breakdowns. */
final class StopSource {
  private final IndexedShop layout;

  /** Each work centre's time off shift, along the real calendar. */
  private final List<Stops> offShift;

  /** Prepares for replications that use the calendar up to {@code calendarEnd}. */
  StopSource(IndexedShop layout, double calendarEnd) {
    this.layout = layout;
    offShift =
        layout.shop.machines().stream()
            .map(centre -> offShift(centre.hours(), calendarEnd))
            .toList();
  }

  Stops[] draw(List<Stretch> calendar, RandomStreams streams) {
    Stops[] stops = new Stops[layout.machines];
    for (int c = 0; c < layout.centres; c++) {
      WorkCentre centre = layout.shop.machines().get(c);
      Stops off = centre.hours() == null ? Stops.NONE : along(calendar, offShift.get(c));
      for (int i = 0; i < centre.count(); i++) {
        stops[layout.firstMachine[c] + i] =
            centre.breaksDown() ? off.union(breakdowns(centre, streams.breakdowns(c, i))) : off;
      }
    }
    return stops;
  }

  private Stops offShift(@Nullable WeeklyHours hours, double until) {
    if (hours == null) return Stops.NONE;
    Stops.Builder stops = new Stops.Builder();
    for (Span span : layout.shop.calendar().outside(hours, until))
      stops.add(layout.ticks.of(span.from()), layout.ticks.of(span.to()));
    return stops.build();
  }

  /** A resampled week keeps the shifts it really had, holidays included. */
  private static Stops along(List<Stretch> calendar, Stops real) {
    Stops.Builder stops = new Stops.Builder();
    long start = 0;
    for (Stretch stretch : calendar) {
      long shift = start - stretch.from();
      for (int stop = real.firstEndingAfter(stretch.from());
          real.from(stop) < stretch.to();
          stop++) {
        stops.add(
            Math.max(real.from(stop), stretch.from()) + shift,
            Math.min(real.to(stop), stretch.to()) + shift);
      }
      start += stretch.to() - stretch.from();
    }
    return stops.build();
  }

  private Stops breakdowns(WorkCentre centre, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    Stops.Builder stops = new Stops.Builder();
    double failure = centre.mtbf() * exponential.sample();
    while (layout.ticks.of(failure) < layout.horizon) {
      double repaired = failure + centre.mttr() * exponential.sample();
      stops.add(layout.ticks.of(failure), layout.ticks.of(repaired));
      failure = repaired + centre.mtbf() * exponential.sample();
    }
    return stops.build();
  }
}
