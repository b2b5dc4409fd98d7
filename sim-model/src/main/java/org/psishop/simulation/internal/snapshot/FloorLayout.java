package org.psishop.simulation.internal.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.RandomStreams;
import org.psishop.simulation.internal.book.TimeFactors;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.model.ChangeoverTimes;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.rules.Resources;
import org.psishop.simulation.internal.rules.Routing;
import org.psishop.simulation.internal.rules.WorkAhead;

/**
 * Works out where each open order is, and gives that as the {@link ShopState} for any book that
 * begins with them.
 */
public final class FloorLayout {
  /**
   * A running operation's duration is drawn until it is longer than the time that has passed. After
   * this many tries it is simply given a little longer.
   */
  private static final int MOST_DRAWS = 200;

  /**
   * Says where an order is, in terms that hold in every book. The centre is -1 until its step is
   * routed.
   */
  private record Place(
      int row,
      long releasedAt,
      int stepsDone,
      int centre,
      long since,
      ShopState.@Nullable Running running) {}

  /** Holds a load that is under way, with the ticks of its planned time that have passed. */
  private record UnderWay(Place leader, long planned, long done) {}

  /** Identifies the parts that began together. */
  private record Start(long time, int centre, int unit, int family, int onlyRow) {}

  private final IndexedShop shop;
  private final Floor floor;
  private final FloorChanges changes;
  private final Policy policy;
  private final long now;
  private final OrderBook book;
  private final Routing routing;
  private final TimeFactors factors;
  private final int[] numberOfRow;
  private final OrderProgress progress;
  private final BitSet parents = new BitSet();
  private final List<Place> places = new ArrayList<>();
  private final List<UnderWay> underWay = new ArrayList<>();
  private final Map<Integer, Integer> setUpFor = new HashMap<>();
  private final Set<Integer> busy = new HashSet<>();
  private final Set<Integer> justFinished = new HashSet<>();
  private final List<Integer> displaced = new ArrayList<>();

  public FloorLayout(
      IndexedShop shop, Floor floor, FloorChanges changes, Policy policy, OrderBook asPlanned) {
    this.shop = shop;
    this.floor = floor;
    this.changes = changes;
    this.policy = policy;
    now = shop.ticks.of(floor.now());
    book = asPlanned;
    routing = routingOf(book);
    factors = new TimeFactors(shop.definition.machines());
    numberOfRow = book.numberOfRow();
    IntStream.of(book.parent).filter(parent -> parent >= 0).forEach(parents::set);
    progress = new OrderProgress(shop, floor, policy, book, routing, numberOfRow);
    floor
        .setUpFor()
        .forEach(
            (machine, family) -> {
              if (machine.unit() <= count(machine.centre()))
                setUpFor.put(
                    shop.firstMachine[machine.centre()] + machine.unit() - 1,
                    requireNonNull(shop.routes.families.get(family)));
            });
    Map<Start, List<Integer>> loads = new LinkedHashMap<>();
    for (int order = 0; order < book.orders; order++) {
      int row = book.row[order];
      if (isOnAMachine(row)) loads.computeIfAbsent(startOf(row), any -> new ArrayList<>()).add(row);
      else if (floor.orders().get(row).released()
          || (changes.rushed().contains(row) && !isBlocked(row))) placeOffMachine(row);
    }
    // Where more have been started than a centre has machines, the earlier ones were interrupted.
    loads.entrySet().stream()
        .sorted(
            Comparator.<Map.Entry<Start, List<Integer>>, Boolean>comparing(
                    load -> load.getKey().unit == 0)
                .thenComparingLong(load -> -load.getKey().time))
        .forEach(load -> placeLoad(load.getKey(), load.getValue()));
    if (idleMachinesAreStarving()) IntStream.range(0, shop.machines).forEach(justFinished::add);
  }

  /**
   * Under LUMS COR a machine that stands idle beside waiting orders takes one at once. With caps or
   * alternatives the policy itself can leave it so, and the next round decides.
   */
  private boolean idleMachinesAreStarving() {
    return policy.lumsCor() != null
        && !shop.has(Feature.ALTERNATIVES)
        && policy.shopCap() == Policy.NO_CAP
        && policy.products().stream().allMatch(own -> own.wipCap() == Policy.NO_CAP);
  }

  /** The rows that are marked as started, but found no machine and queue again. */
  public List<Integer> displaced() {
    return List.copyOf(displaced);
  }

  /** Also gives each running operation a duration that is longer than it has taken so far. */
  public ShopState stateIn(OrderBook drawn, @Nullable Long key) {
    Routing ways = routingOf(drawn);
    int[] numbers = drawn.numberOfRow();

    for (UnderWay load : underWay) {
      if (drawn.timeFactor != null)
        drawn.timeFactor[operationAt(load.leader, ways, numbers)] = factorOf(load, key);
    }
    return new ShopState(
        now,
        places.stream()
            .map(
                own ->
                    new ShopState.Inside(
                        numbers[own.row],
                        own.releasedAt,
                        operationAt(own, ways, numbers),
                        own.since,
                        own.running))
            .toList(),
        setUpFor,
        justFinished);
  }

  private double factorOf(UnderWay load, @Nullable Long key) {
    double passed = (double) load.done / (double) load.planned;
    double variation = shop.definition.machines().get(load.leader.centre).timeCv();
    if (key == null || variation == 0) return Math.max(1, passed + variation / 2);
    IntToDoubleFunction drawAt =
        factors.from(new RandomStreams(key).runningOperation(load.leader.row));
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      double factor = drawAt.applyAsDouble(load.leader.centre);
      if (factor > passed) return factor;
    }
    return passed + variation * drawAt.applyAsDouble(load.leader.centre);
  }

  private boolean isBlocked(int row) {
    return notBefore(row) > now || parents.get(numberOfRow[row]);
  }

  private long notBefore(int row) {
    long held = shop.ticks.of(changes.held().getOrDefault(row, floor.now()));
    return Math.max(
        now, Math.max(held, book.material.length == 0 ? 0 : book.material[numberOfRow[row]]));
  }

  private boolean isOnAMachine(int row) {
    OpenOrder open = floor.orders().get(row);
    int step = progress.stepOf(row);
    return open.released()
        && open.started() != null
        && shop.ticks.of(open.started()) <= now
        && step != Routing.FINISHED
        && !routing.isOutside(step)
        && !changes.held().containsKey(row);
  }

  private Start startOf(int row) {
    OpenOrder open = floor.orders().get(row);
    int operation = progress.wayAt(progress.stepOf(row), progress.namedCentre(row));
    boolean shares = shop.takesBatches(routing.centreOf(operation));
    return new Start(
        shop.ticks.of(requireNonNull(open.started())),
        progress.namedCentre(row),
        open.unit(),
        routing.familyOf(operation),
        shares ? -1 : row);
  }

  private void placeLoad(Start start, List<Integer> rows) {
    int machine = freeMachine(start, progress.stepOf(rows.get(0)));
    int centre =
        machine < 0
            ? routing.centreOf(progress.wayAt(progress.stepOf(rows.get(0)), start.centre))
            : shop.centreOfMachine[machine];
    IntUnaryOperator operation = row -> progress.wayAt(progress.stepOf(row), centre);
    long planned =
        rows.stream().mapToLong(row -> book.planned[operation.applyAsInt(row)]).max().orElseThrow();
    int family = routing.familyOf(operation.applyAsInt(rows.get(0)));
    ChangeoverTimes times = shop.changeovers[centre];
    Integer before = setUpFor.get(machine);
    long changeover = times == null || before == null ? 0 : times.between(before, family);
    Stops stops = book.stops[machine < 0 ? shop.firstMachine[centre] : machine];
    long done = stops.upBetween(start.time, now) - changeover;
    if (done >= planned && shop.definition.machines().get(centre).timeCv() == 0) {
      // Its time is up and cannot vary, so only the report of its end is missing.
      long end = stops.endOfWork(start.time, changeover + planned);
      for (int row : rows) placeAfterItsStep(row, endOfWait(operation.applyAsInt(row), end));
      if (machine >= 0) setUpFor.put(machine, family);
      if (machine >= 0 && end == now) justFinished.add(machine);
    } else if (machine < 0) {
      for (int row : rows) place(row, 0, centre, Math.min(start.time, now - 1), null);
      displaced.addAll(rows);
    } else {
      busy.add(machine);
      for (int row : rows)
        place(row, 0, centre, start.time, new ShopState.Running(machine, start.time, changeover));
      underWay.add(new UnderWay(places.get(places.size() - rows.size()), planned, done));
    }
  }

  /** Outside steps need no machine, so they have begun as soon as the order reached them. */
  private void placeAfterItsStep(int row, long movesOn) {
    int stepsOn = 1;
    long reached = movesOn;
    for (int step = routing.stepAfter(progress.stepOf(row));
        step != Routing.FINISHED && routing.isOutside(step) && reached < now;
        step = routing.stepAfter(step)) {
      reached = endOfWait(step, reached);
      stepsOn++;
    }
    place(row, stepsOn, -1, Math.max(notBefore(row), reached), null);
  }

  /** The machine that is named, or else the first free one that can do the step; or -1. */
  private int freeMachine(Start start, int step) {
    for (int way = step; way != Routing.NONE; way = routing.nextAlternative(way)) {
      int centre = routing.centreOf(way);
      for (int unit = 1;
          unit <= count(centre) && (start.centre < 0 || start.centre == centre);
          unit++) {
        int machine = shop.firstMachine[centre] + unit - 1;
        if ((start.unit == 0 || start.unit == unit) && !busy.contains(machine)) return machine;
      }
    }
    return -1;
  }

  private void placeOffMachine(int row) {
    OpenOrder open = floor.orders().get(row);
    int step = progress.stepOf(row);
    long reached = open.released() && open.reached() != null ? shop.ticks.of(open.reached()) : now;
    long notBefore = notBefore(row);
    if (open.reached() != null && open.stepsDone() > 0) noteEndOfStepBefore(row, reached);
    if (step == Routing.FINISHED) {
      place(row, 0, -1, onClock(reached), null);
    } else if (routing.isOutside(step)) {
      long begun =
          open.released() && open.started() != null ? shop.ticks.of(open.started()) : reached;
      if (begun >= now) place(row, 0, -1, Math.max(onClock(begun), notBefore), null);
      else place(row, 1, -1, Math.max(endOfWait(step, begun), notBefore), null);
    } else if (!open.released()
        || isBlocked(row)
        || (routing.choices(step) > 1 && progress.namedCentre(row) < 0)) {
      place(row, 0, -1, Math.max(onClock(reached), notBefore), null);
    } else {
      long since = open.reached() != null ? reached : progress.likelyQueuedAt(row, step);
      place(row, 0, since < now ? progress.namedCentre(row) : -1, onClock(since), null);
    }
  }

  /** For a wait that began by now. */
  private long endOfWait(int operation, long begun) {
    boolean inCalendarDays = shop.routes.operation[book.routingRow[operation]].calendarDays() > 0;
    return inCalendarDays
        ? routing.endOfWait(operation, begun)
        : onClock(begun + routing.waitAfter(operation));
  }

  /** The end of a wait, put off by any time that a what-if adds to the clock before it. */
  private long onClock(long tick) {
    return tick <= now ? tick : book.addedTime.endOfWait(now, tick - now);
  }

  /** After a step with alternatives, it is not known which centre had the order. */
  private void noteEndOfStepBefore(int row, long reached) {
    int before = routing.after(numberOfRow[row], floor.orders().get(row).stepsDone() - 1);
    if (!routing.isOutside(before)
        && routing.choices(before) == 1
        && reached - routing.waitAfter(before) == now)
      justFinished.add(shop.firstMachine[routing.centreOf(before)]);
  }

  private void place(
      int row, int stepsOn, int centre, long since, ShopState.@Nullable Running running) {
    places.add(
        new Place(
            row,
            progress.releasedAt(row),
            floor.orders().get(row).stepsDone() + stepsOn,
            centre,
            since,
            running));
  }

  private int count(int centre) {
    return shop.firstMachine[centre + 1] - shop.firstMachine[centre];
  }

  private Routing routingOf(OrderBook other) {
    Routing ways = new Routing(shop, new WorkAhead(shop, new Resources(shop)));
    ways.reset(other);
    return ways;
  }

  private int operationAt(Place place, Routing ways, int[] numbers) {
    int step = ways.after(numbers[place.row], place.stepsDone);
    // Rework numbers a drawn book's operations differently, so the way is found by its position.
    int planned = routing.after(numberOfRow[place.row], place.stepsDone);
    for (int position = progress.wayAt(planned, place.centre) - planned; position > 0; position--)
      step = ways.nextAlternative(step);
    return step;
  }
}
