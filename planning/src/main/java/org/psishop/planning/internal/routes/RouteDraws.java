package org.psishop.planning.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.Shop;

/**
 * Draws floors on which each order whose route is in doubt goes on as a like order of the history
 * did.
 *
 * <p>Orders that are still open count as like orders too, since the finished ones are the quicker
 * ones. Where the known steps of such an order end, the draw goes on from one that is like it in
 * turn.
 */
public final class RouteDraws {
  /** Open orders may be like each other in a circle, so a draw follows at most this many. */
  private static final int MOST_ORDERS_FOLLOWED = 10;

  private final Shop shop;
  private final double now;
  private final LikeOrders like;
  private final long finished;

  /** By position among the open orders. */
  private final Map<Integer, Trail> inDoubt = new TreeMap<>();

  /** Only the past orders that have a route of their own say anything. */
  public RouteDraws(OpenOrders open, List<Order> past) {
    shop = open.shop();
    now = open.now();
    Function<Order, List<Operation>> routes = shop.routes();
    Predicate<Order> hasOwnRoute = order -> shop.ownRoutes().indexOf(order) >= 0;
    Predicate<Order> isGuessed =
        order ->
            open.caveats()
                .orders()
                .getOrDefault(order.id(), Set.of())
                .contains(Caveats.Assumed.ROUTE);
    // Every order of an ERP's list has its own route, which says nothing of how far routes differ.
    boolean madeToOrder =
        open.caveats().source() == null && !past.isEmpty() && past.stream().allMatch(hasOwnRoute);
    Set<String> unfinished = new HashSet<>();
    for (int row = 0; row < open.orders().size(); row++) {
      OpenOrder own = open.orders().get(row);
      Order order = own.order();
      List<Operation> route = routes.apply(order);
      if (own.stepsDone() < route.size()
          && (isGuessed.test(order)
              || (madeToOrder && !own.released() && !hasOwnRoute.test(order)))) {
        inDoubt.put(row, Trail.soFar(own, route, now));
        unfinished.add(order.id());
      }
    }
    List<Trail> history = new ArrayList<>();
    if (!inDoubt.isEmpty())
      past.stream()
          .filter(hasOwnRoute)
          .filter(order -> !unfinished.contains(order.id()))
          .forEach(order -> history.add(Trail.finished(order, routes.apply(order))));
    finished = history.size();
    inDoubt.values().stream().filter(trail -> hasOwnRoute.test(trail.order)).forEach(history::add);
    history.sort(Comparator.comparingDouble(trail -> trail.order.arrival()));
    like =
        new LikeOrders(shop, history, trail -> trail.isFinished() && isGuessed.test(trail.order));
    inDoubt.values().removeIf(trail -> finished == 0 || like.of(trail).places().isEmpty());
  }

  /** How many orders get drawn routes. */
  public int orders() {
    return inDoubt.size();
  }

  public boolean draws(int row) {
    return inDoubt.containsKey(row);
  }

  /** Whether enough orders have finished for the draws to show how far routes differ. */
  public boolean hasEnoughHistory() {
    return finished >= LikeOrders.ENOUGH;
  }

  /** Holds one drawn route for each order in doubt, and by position where that order then is. */
  public record Draw(List<OwnRoute> routes, Map<Integer, OpenOrder> progress) {
    /** The orders keep their due dates, which a quote varies. */
    public List<OpenOrder> applyTo(List<OpenOrder> open) {
      List<OpenOrder> orders = new ArrayList<>(open);
      progress.forEach(
          (row, drawn) ->
              orders.set(row, as(drawn, drawn.order().id(), open.get(row).order().due())));
      return orders;
    }
  }

  /** The guess stays under each order's id, for new orders that are drawn from the history. */
  public Draw draw(List<OpenOrder> open, long key) {
    Function<Order, List<Operation>> guesses = shop.routes();
    Draw draw = new Draw(new ArrayList<>(), new HashMap<>());
    SplittableRandom seeds = new SplittableRandom(key);
    inDoubt.forEach(
        (row, trail) -> {
          Order order = open.get(row).order();
          List<Operation> route =
              new ArrayList<>(guesses.apply(order).subList(0, open.get(row).stepsDone()));
          OpenOrder drawn =
              as(
                  goOn(open.get(row), trail, route, seeds.split()),
                  order.id() + "\ndrawn " + row + " " + key,
                  order.due());
          draw.progress.put(row, drawn);
          draw.routes.add(OwnRoute.of(drawn.order(), route));
        });
    return draw;
  }

  /** Adds the drawn steps to those that are done, and says where the order then is. */
  private OpenOrder goOn(
      OpenOrder open, Trail trail, List<Operation> route, SplittableRandom random) {
    double quantity = trail.order.quantity();
    LikeOrders.Pool pool = like.of(trail);
    LikeOrders.Place place = pick(pool, random);
    List<Operation> steps = stepsFrom(place, quantity, random, 1);
    Operation first = steps.get(0);
    if (trail.end == Trail.End.NOT_BEGUN) {
      if (route.isEmpty() && place.trail().firstWait > 0)
        route.add(Operation.outside(place.trail().firstWait));
      route.addAll(steps);
      return open.withStarted(null).withMachine("", 0);
    }
    if (trail.end == Trail.End.AT_MACHINE) {
      Operation own = trail.last();
      Operation timed = pool.lastedAsLong() ? first : own;
      route.add(
          Trail.withWait(
              own.withTimes(timed.time(), timed.setup())
                  .withPerCycle(timed.perCycle())
                  .withWaitAfter(0),
              first.waitAfter()));
    }
    route.addAll(steps.subList(1, steps.size()));
    if (!trail.isSilent()) return open;
    double left = waitLeft(trail, first);
    return open.withStarted(null)
        .withMachine("", 0)
        .withReached(left > 0 ? now + left : now - trail.elapsed);
  }

  /** A like order's steps from one of them on, to its end. */
  private List<Operation> stepsFrom(
      LikeOrders.Place place, double quantity, SplittableRandom random, int followed) {
    Trail trail = place.trail();
    List<Operation> steps = new ArrayList<>();
    trail
        .steps
        .subList(place.index(), trail.steps.size())
        .forEach(step -> steps.add(like.forLot(step, trail, quantity)));
    if (trail.isFinished() || followed == MOST_ORDERS_FOLLOWED || like.of(trail).places().isEmpty())
      return steps;
    List<Operation> more = stepsFrom(pick(like.of(trail), random), quantity, random, followed + 1);
    Operation last = steps.remove(steps.size() - 1);
    steps.add(Trail.withWait(last, last.waitAfter() + waitLeft(trail, more.get(0))));
    steps.addAll(more.subList(1, more.size()));
    return steps;
  }

  /** An order that has been silent for longer than like ones were waits afresh. */
  private double waitLeft(Trail trail, Operation likeStep) {
    return likeStep.waitAfter()
        - (trail.isSilent() && like.of(trail).lastedAsLong() ? trail.elapsed : 0);
  }

  private static LikeOrders.Place pick(LikeOrders.Pool pool, SplittableRandom random) {
    return pool.places().get(random.nextInt(pool.places().size()));
  }

  private static OpenOrder as(OpenOrder open, String id, double due) {
    Order order = open.order();
    return open.withOrder(new Order(id, order.product(), order.arrival(), due, order.quantity()));
  }
}
