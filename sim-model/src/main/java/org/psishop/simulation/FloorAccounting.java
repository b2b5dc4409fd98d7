package org.psishop.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Durations;

/** Works out from a schedule what each part was waiting for, and how busy the crews were. */
final class FloorAccounting {
  private final IndexedShop shop;
  private final OrderBook book;
  private final Schedule schedule;

  /** By machine and by crew: when it was at work. Left empty where it cannot matter. */
  private final List<Spans> machineWork;

  private final List<Spans> crewWork;

  // By centre where an idle machine may not start: when none was idle, and when none was idle and
  // staffed.
  private final @Nullable Stops[] noMachine;
  private final @Nullable Stops[] noMachineOrCrew;

  // In ticks.
  private double run;
  private double setup;
  private double changeover;
  private double forMachine;
  private double forCrew;
  private double forLoad;
  private double outside;

  FloorAccounting(IndexedShop shop, OrderBook book, Schedule schedule) {
    this.shop = shop;
    this.book = book;
    this.schedule = schedule;
    machineWork = Stream.generate(Spans::new).limit(shop.machines).toList();
    crewWork = Stream.generate(Spans::new).limit(shop.definition.crews().size()).toList();
    noMachine = new Stops[shop.centres];
    noMachineOrCrew = new Stops[shop.centres];
  }

  FloorOutcome outcome() {
    collectWork();
    findWhenCentresCouldNotStart();
    for (int order = 0; order < book.orders; order++) {
      if (shop.warmup <= schedule.finish[order] && schedule.finish[order] < shop.horizon)
        enter(order);
    }
    return new FloorOutcome(
        new TimeUse(run, setup, changeover, forMachine, forCrew, forLoad, outside)
            .dividedBy((double) shop.ticks.perUnit()),
        IntStream.range(0, crewWork.size()).mapToObj(this::utilization).toList(),
        changeoverPerWork());
  }

  private void collectWork() {
    for (int op = 0; op < book.operations; op++) {
      int centre = book.centre[op];
      if (centre == RouteTable.OUTSIDE
          || schedule.start[op] == Ticks.NEVER
          || !mayHoldBack(centre)
          || schedule.leader[op] != op) continue;
      machineWork.get(schedule.machine[op]).add(schedule.start[op], schedule.end[op]);
      if (shop.crewOf[centre] != IndexedShop.NO_CREW)
        crewWork.get(shop.crewOf[centre]).add(schedule.start[op], schedule.attendedUntil[op]);
    }
  }

  private void findWhenCentresCouldNotStart() {
    List<Stops> noCrew =
        IntStream.range(0, crewWork.size())
            .mapToObj(crew -> crewWork.get(crew).covered(crewSize(crew)))
            .toList();
    for (int centre = 0; centre < shop.centres; centre++) {
      if (!mayHoldBack(centre)) continue;
      Spans unavailable = new Spans();
      for (int machine = shop.firstMachine[centre];
          machine < shop.firstMachine[centre + 1];
          machine++) {
        Stops own = machineWork.get(machine).covered(1).union(book.stops[machine]);
        for (int i = 0; i < own.count(); i++) unavailable.add(own.from(i), own.to(i));
      }
      Stops all = unavailable.covered(shop.firstMachine[centre + 1] - shop.firstMachine[centre]);
      noMachine[centre] = all;
      if (shop.roster.tends(centre) && !shop.takesBatches(centre)) {
        // An idle machine there can only have lacked a person.
        noMachineOrCrew[centre] = Stops.of(0, Ticks.NEVER);
        continue;
      }
      noMachineOrCrew[centre] =
          shop.crewOf[centre] == IndexedShop.NO_CREW
              ? all
              : all.union(noCrew.get(shop.crewOf[centre]));
    }
  }

  private boolean mayHoldBack(int centre) {
    return shop.takesBatches(centre)
        || shop.roster.tends(centre)
        || shop.crewOf[centre] != IndexedShop.NO_CREW;
  }

  private void enter(int order) {
    long atCentres = 0;
    for (int op = book.firstOperation[order]; op < book.firstOperation[order + 1]; op++) {
      if (book.centre[op] == RouteTable.OUTSIDE || schedule.end[op] == Ticks.NEVER) continue;
      enterQueue(book.centre[op], schedule.queued[op], schedule.start[op]);
      enterOperation(op);
      atCentres += schedule.end[op] - schedule.queued[op];
    }
    outside += (double) (schedule.finish[order] - schedule.release[order] - atCentres);
  }

  private void enterQueue(int centre, long from, long to) {
    long withMachine = timeOutside(noMachine[centre], from, to);
    long withMachineAndCrew = timeOutside(noMachineOrCrew[centre], from, to);
    forMachine += (double) (to - from - withMachine);
    forCrew += (double) (withMachine - withMachineAndCrew);
    forLoad += (double) withMachineAndCrew;
  }

  private static long timeOutside(@Nullable Stops blocked, long from, long to) {
    return blocked == null ? 0 : blocked.upBetween(from, to);
  }

  private void enterOperation(int op) {
    boolean plain = shop.isPlain[book.centre[op]];
    long working = book.stops[schedule.machine[op]].upBetween(schedule.start[op], schedule.end[op]);
    long changing = plain ? 0 : schedule.changeover[op];
    long settingUp =
        Math.min(
            working - changing,
            Durations.actualSetup(shop, book, op, plain ? op : schedule.leader[op]));
    changeover += (double) changing;
    setup += (double) settingUp;
    run += (double) (working - changing - settingUp);
    forMachine += (double) (schedule.end[op] - schedule.start[op] - working);
  }

  private List<Double> changeoverPerWork() {
    double[] changing = new double[shop.centres];
    double[] working = new double[shop.centres];
    for (int op = 0; op < book.operations; op++) {
      int centre = book.centre[op];
      if (centre == RouteTable.OUTSIDE
          || shop.isPlain[centre]
          || schedule.end[op] == Ticks.NEVER
          || schedule.leader[op] != op) continue;
      changing[centre] += (double) schedule.changeover[op];
      working[centre] +=
          (double)
              (book.stops[schedule.machine[op]].upBetween(schedule.start[op], schedule.end[op])
                  - schedule.changeover[op]);
    }
    return IntStream.range(0, shop.centres)
        .mapToObj(c -> changing[c] == 0 ? 0 : changing[c] / working[c])
        .toList();
  }

  private double utilization(int crew) {
    int[] members = shop.roster.named(shop.definition.crews().get(crew).name()).toArray();
    if (members.length > 0) {
      double onShift =
          (double) book.stops[shop.machines + members[0]].upBetween(shop.warmup, shop.horizon);
      return onShift == 0
          ? 0
          : IntStream.of(members)
                  .mapToDouble(member -> schedule.attentionGiven[member])
                  .average()
                  .orElseThrow()
              / onShift;
    }
    return crewWork.get(crew).lengthWithin(shop.warmup, shop.horizon)
        / (double) (shop.horizon - shop.warmup)
        / crewSize(crew);
  }

  private int crewSize(int crew) {
    return shop.definition.crews().get(crew).count();
  }

  /** Collects spans of ticks, in any order. They may overlap. */
  private static final class Spans {
    private long[] starts = {};
    private long[] ends = {};
    private int size;

    void add(long from, long to) {
      if (size == starts.length) {
        starts = Arrays.copyOf(starts, 2 * size + 16);
        ends = Arrays.copyOf(ends, starts.length);
      }
      starts[size] = from;
      ends[size++] = to;
    }

    Stops covered(int depth) {
      return Stops.covered(depth, Arrays.copyOf(starts, size), Arrays.copyOf(ends, size));
    }

    double lengthWithin(long from, long to) {
      long length = 0;
      for (int i = 0; i < size; i++)
        length += Math.max(0, Math.min(to, ends[i]) - Math.max(from, starts[i]));
      return (double) length;
    }
  }
}
