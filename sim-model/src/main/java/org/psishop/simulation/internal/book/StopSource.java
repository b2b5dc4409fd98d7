package org.psishop.simulation.internal.book;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.book.DrawnOrders.Stretch;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/** Draws each machine's stops: the hours it does not work, and its breakdowns. */
public final class StopSource {
  private static final Duration LOOK_AHEAD = Duration.ofDays(28);

  private final IndexedShop shop;
  private final long lookAhead;

  /** Along the real calendar: each machine's time off shift, and then each person's. */
  private final Stops[] offShift;

  private final Stops[] offShiftOrUnmanned;

  /** Prepares for replications that use the calendar between two times. */
  public StopSource(IndexedShop shop, double calendarStart, double calendarEnd) {
    this.shop = shop;
    // A choice among alternatives just before the horizon goes by the shifts that follow it.
    ShopCalendar calendar = shop.definition.calendar();
    double ahead =
        shop.has(Feature.ALTERNATIVES) && calendar.unit() != Unit.PERIOD
            ? (double) LOOK_AHEAD.toSeconds() / calendar.secondsPerUnit()
            : 0;
    lookAhead = shop.ticks.of(ahead);
    double end = calendarEnd + ahead;
    List<Stops> byCentre =
        shop.definition.machines().stream()
            .map(centre -> offShift(centre.hours(), calendarStart, end))
            .toList();
    offShift =
        Stream.concat(
                IntStream.of(shop.centreOfMachine).mapToObj(byCentre::get),
                shop.roster.people.stream()
                    .map(person -> offShift(person.hours(), calendarStart, end)))
            .toArray(Stops[]::new);
    offShiftOrUnmanned = BookStops.withUnmanned(shop, offShift);
  }

  @SuppressWarnings(
      "ReferenceEquality") // A centre's machines share one object, so it is laid out once.
  BookStops draw(List<Stretch> calendar, RandomStreams streams) {
    Stops[] known = new Stops[offShift.length];
    for (int i = 0; i < known.length; i++) {
      Stops real = offShiftOrUnmanned[i];
      if (real.count() == 0) known[i] = Stops.NONE;
      else
        known[i] =
            i > 0 && real == offShiftOrUnmanned[i - 1] ? known[i - 1] : along(calendar, real);
    }
    BookStops stops = new BookStops(known);
    for (int c = 0; c < shop.centres; c++) {
      WorkCentre centre = shop.definition.machines().get(c);
      for (int i = 0; i < centre.count() && centre.breaksDown(); i++)
        stops.addBreakdowns(
            shop.firstMachine[c] + i, breakdowns(centre, streams.breakdowns(c, i), 0, false));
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

  /** By machine and then by person, along the real calendar. */
  public Stops[] offShift() {
    return offShift.clone();
  }

  private Stops offShift(@Nullable WeeklyHours hours, double from, double until) {
    if (hours == null) return Stops.NONE;
    Stops.Builder stops = new Stops.Builder();
    for (Span span : shop.definition.calendar().outside(hours, from, until))
      stops.add(shop.ticks.of(span.from()), shop.ticks.of(span.to()));
    return stops.build();
  }

  /** A resampled week keeps the shifts it really had, holidays included. */
  private Stops along(List<Stretch> calendar, Stops real) {
    Stops.Builder stops = new Stops.Builder();
    long start = 0;
    for (int i = 0; i < calendar.size(); i++) {
      long from = calendar.get(i).from();
      long to = calendar.get(i).to() + (i == calendar.size() - 1 ? lookAhead : 0);
      for (int stop = real.firstEndingAfter(from); real.from(stop) < to; stop++)
        stops.add(
            Math.max(real.from(stop), from) + start - from,
            Math.min(real.to(stop), to) + start - from);
      start += to - from;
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
