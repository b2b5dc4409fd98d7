package org.psishop.planning.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.psishop.shop.Operation;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;

/**
 * Finds the orders of a history that once stood where an open order stands now.
 *
 * <p>Orders of the same product come first, if there are {@link #ENOUGH}, or {@link #FEWEST} that
 * all went the same way. Otherwise those of any product count. For an order under way, their step
 * or wait must have lasted longer than its own has so far. If too few did, that condition is
 * dropped: a running step then keeps its guessed time, and a wait starts afresh.
 */
final class LikeOrders {
  /** With fewer like orders than this, less alike ones are taken. */
  static final int ENOUGH = 10;

  /** This many will do where the next choice would be orders at any machine. */
  private static final int FEWEST = 3;

  /** Of more like orders, this many are taken: those that had done most nearly as many steps. */
  private static final int NEAREST = 20;

  /** Only the latest steps of each kind are looked at. */
  private static final int LATEST = 1_000;

  /** Names one step of an order, by its position from 0. */
  record Place(Trail trail, int index) {
    Operation step() {
      return trail.steps.get(index);
    }

    boolean goesOn() {
      return index + 1 < trail.steps.size() || !trail.isFinished();
    }
  }

  /**
   * Holds the places to draw from.
   *
   * @param lastedAsLong whether each one's step or wait took longer than the open order's has so
   *     far
   */
  record Pool(List<Place> places, boolean lastedAsLong) {}

  private final Map<List<String>, List<Place>> places = new HashMap<>();
  private final Map<List<String>, List<Place>> starts = new HashMap<>();
  private final Map<Trail, Pool> pools = new ConcurrentHashMap<>();
  private final Set<String> batchCentres;
  private final LotScaling lots;

  /**
   * @param mayLackItsStart true for the orders that may have begun before their first known step
   */
  LikeOrders(Shop shop, List<Trail> history, Predicate<Trail> mayLackItsStart) {
    batchCentres =
        shop.machines().stream()
            .filter(centre -> centre.batch() != null)
            .map(WorkCentre::name)
            .collect(Collectors.toSet());
    Map<List<String>, List<LotScaling.Run>> runs = new LinkedHashMap<>();
    for (Trail trail : history) {
      String product = trail.order.product();
      double quantity = trail.order.quantity();
      for (int index = 0; index < trail.tellingSteps(); index++) {
        Place place = new Place(trail, index);
        String machine = place.step().machine();
        add(places, List.of(List.of(machine, product), List.of(machine), List.of()), place);
        if (!batchCentres.contains(machine))
          add(
              runs,
              List.of(List.of(machine, product)),
              new LotScaling.Run(quantity, quantity * place.step().time()));
      }
      if (!trail.steps.isEmpty() && !mayLackItsStart.test(trail))
        add(starts, List.of(List.of(product), List.of()), new Place(trail, 0));
    }
    lots = LotScaling.fittedTo(runs.values());
  }

  /** It is empty if the history has nothing to go by. Any thread may call this. */
  Pool of(Trail open) {
    return pools.computeIfAbsent(
        open, own -> own.end == Trail.End.NOT_BEGUN ? atTheStart(own) : underWay(own));
  }

  /** Another order's step, with the time that it would take for a lot of this size. */
  Operation forLot(Operation step, Trail from, double quantity) {
    double other = from.order.quantity();
    double perUnit =
        batchCentres.contains(step.machine()) || step.perCycle() > 0
            ? 1
            : lots.factor(quantity, other) * other / quantity;
    return step.withTimes(step.time() * perUnit, step.setup())
        .withAlternatives(
            step.alternatives().stream().map(way -> forLot(way, from, quantity)).toList());
  }

  private Pool atTheStart(Trail open) {
    List<Place> ofProduct = latest(starts, List.of(open.order.product()));
    return new Pool(speakForTheProduct(ofProduct) ? ofProduct : latest(starts, List.of()), false);
  }

  private Pool underWay(Trail open) {
    String machine = open.last().machine();
    double quantity = open.order.quantity();
    Predicate<Place> possible =
        place -> !place.trail.equals(open) && (!open.isSilent() || place.goesOn());
    Predicate<Place> asLong =
        place ->
            open.elapsed
                < (open.isSilent()
                    ? place.step().waitAfter()
                    : forLot(place.step(), place.trail, quantity).duration(quantity));
    for (boolean lastedAsLong : List.of(true, false)) {
      if (lastedAsLong && open.isSilent() && open.elapsed == 0) continue;
      Predicate<Place> fits = lastedAsLong ? possible.and(asLong) : possible;
      List<Place> ofProduct = nearest(open, List.of(machine, open.order.product()), fits);
      if (speakForTheProduct(ofProduct)) return new Pool(ofProduct, lastedAsLong);
      List<Place> atMachine = nearest(open, List.of(machine), fits);
      if (atMachine.size() >= FEWEST) return new Pool(atMachine, lastedAsLong);
    }
    return new Pool(nearest(open, List.of(), possible), false);
  }

  /** A few orders will do if they all went the same way. */
  private static boolean speakForTheProduct(List<Place> alike) {
    if (alike.size() >= ENOUGH) return true;
    List<List<String>> ways =
        alike.stream()
            .map(Place::trail)
            .filter(Trail::isFinished)
            .map(trail -> trail.steps.stream().map(Operation::machine).toList())
            .toList();
    return ways.size() >= FEWEST && Set.copyOf(ways).size() == 1;
  }

  /** One place of each order, so that an order that often came back to a machine counts once. */
  private List<Place> nearest(Trail open, List<String> key, Predicate<Place> fits) {
    ToIntFunction<Place> distance = place -> Math.abs(place.index + 1 - open.steps.size());
    Set<Trail> seen = new HashSet<>();
    List<Place> sorted = new ArrayList<>();
    for (Place place :
        latest(places, key).stream()
            .filter(fits)
            .sorted(Comparator.comparingInt(distance))
            .toList()) {
      if (sorted.size() >= NEAREST
          && distance.applyAsInt(place) > distance.applyAsInt(sorted.get(NEAREST - 1))) break;
      if (seen.add(place.trail)) sorted.add(place);
    }
    return sorted;
  }

  private static List<Place> latest(Map<List<String>, List<Place>> byKind, List<String> key) {
    List<Place> all = byKind.getOrDefault(key, List.of());
    return all.subList(Math.max(0, all.size() - LATEST), all.size());
  }

  private static <T> void add(Map<List<String>, List<T>> byKind, List<List<String>> keys, T item) {
    keys.forEach(key -> byKind.computeIfAbsent(key, any -> new ArrayList<>()).add(item));
  }
}
