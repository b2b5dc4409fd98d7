package org.psishop.simulation.internal.book;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Span;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.book.DrawnOrders.Stretch;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/** Draws each machine's stops: the hours it does not work, and its breakdowns. */
public final class StopSource {
  private final IndexedShop shop;

  /** Each work centre's time off shift, along the real calendar. */
  private final List<Stops> offShift;

  /** Prepares for replications that use the calendar between two times. */
  public StopSource(IndexedShop shop, double calendarStart, double calendarEnd) {
    this.shop = shop;
    offShift =
        shop.definition.machines().stream()
            .map(centre -> offShift(centre.hours(), calendarStart, calendarEnd))
            .toList();
  }

  Stops[] draw(List<Stretch> calendar, RandomStreams streams) {
    Stops[] stops = new Stops[shop.machines];
    for (int c = 0; c < shop.centres; c++) {
      WorkCentre centre = shop.definition.machines().get(c);
      Stops off = centre.hours() == null ? Stops.NONE : along(calendar, offShift.get(c));
      for (int i = 0; i < centre.count(); i++) {
        stops[shop.firstMachine[c] + i] =
            centre.breaksDown()
                ? off.union(breakdowns(centre, streams.breakdowns(c, i), 0, false))
                : off;
      }
    }
    return stops;
  }

  /** By machine, for a run that starts at a tick at which any may be down. */
  public Stops[] breakdownsFrom(long now, RandomStreams streams) {
    Stops[] stops = new Stops[shop.machines];
    Arrays.fill(stops, Stops.NONE);
    for (int machine = 0; machine < stops.length; machine++) {
      int c = shop.centreOfMachine[machine];
      WorkCentre centre = shop.definition.machines().get(c);
      if (!centre.breaksDown()) continue;
      UniformRandomProvider random = streams.breakdowns(c, machine - shop.firstMachine[c]);
      boolean isDown = random.nextDouble() * (centre.mtbf() + centre.mttr()) < centre.mttr();
      stops[machine] = breakdowns(centre, random, shop.ticks.inUnits((double) now), isDown);
    }
    return stops;
  }

  /** By machine, along the real calendar. */
  public Stops[] offShift() {
    return IntStream.of(shop.centreOfMachine).mapToObj(offShift::get).toArray(Stops[]::new);
  }

  private Stops offShift(@Nullable WeeklyHours hours, double from, double until) {
    if (hours == null) return Stops.NONE;
    Stops.Builder stops = new Stops.Builder();
    for (Span span : shop.definition.calendar().outside(hours, from, until))
      stops.add(shop.ticks.of(span.from()), shop.ticks.of(span.to()));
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

  private Stops breakdowns(
      WorkCentre centre, UniformRandomProvider random, double from, boolean isDown) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    Stops.Builder stops = new Stops.Builder();
    double failure = isDown ? from : from + centre.mtbf() * exponential.sample();
    while (shop.ticks.of(failure) < shop.horizon) {
      double repaired = failure + centre.mttr() * exponential.sample();
      stops.add(shop.ticks.of(failure), shop.ticks.of(repaired));
      failure = repaired + centre.mtbf() * exponential.sample();
    }
    return stops.build();
  }
}
