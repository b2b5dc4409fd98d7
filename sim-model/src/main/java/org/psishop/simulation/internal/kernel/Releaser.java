package org.psishop.simulation.internal.kernel;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.Release;

/** Lets waiting orders into the shop. It looks only at what has changed since it last did. */
final class Releaser {
  /** Names the ways to find the orders that may go in, from the fastest to the most general. */
  private enum Search {
    EACH_PRODUCT,
    PRODUCTS_BY_RANK,
    ORDERS_BY_RANK
  }

  private final Release rule;
  private final IntConsumer shopFloor;
  private final OrderPool pool;
  private final ReleaseCandidates candidates;
  private final WaitingOrders waiting;
  private final IntPredicate releaseIfAdmitted = this::releaseIfAdmitted;
  private final boolean routesDiffer;
  private final IntStack changedProducts = new IntStack();

  private Search search = Search.EACH_PRODUCT;
  private boolean workloadFell;
  private long nextReleaseTime;

  /** The release time that some change is waiting for, or never. */
  private long nextReview;

  Releaser(IndexedShop shop, Release rule, IntConsumer shopFloor) {
    this.rule = rule;
    this.shopFloor = shopFloor;
    pool = new OrderPool(shop.products, rule);
    candidates = new ReleaseCandidates(shop, pool, rule);
    waiting = new WaitingOrders(rule);
    routesDiffer = shop.has(Feature.OWN_ROUTES) || shop.has(Feature.ALTERNATIVES);
  }

  void reset(OrderBook book, Schedule schedule, long start) {
    if (!rule.couplesProducts()) search = Search.EACH_PRODUCT;
    else
      search =
          routesDiffer && rule.workloads.areLimited()
              ? Search.ORDERS_BY_RANK
              : Search.PRODUCTS_BY_RANK;
    pool.reset(book, schedule, start);
    candidates.reset();
    waiting.reset();
    changedProducts.reset(2 * book.orders);
    workloadFell = false;
    nextReleaseTime = -1;
    nextReview = Ticks.NEVER;
  }

  long nextTime() {
    return Ticks.earlier(
        Ticks.earlier(rule.workloads.nextRoom(), nextReview), pool.nextEligibleTime());
  }

  void workloadFell(boolean fell) {
    workloadFell |= fell;
  }

  void componentsFinished(int order) {
    pool.componentsFinished(order);
  }

  void deliver(OrderBook book, int order) {
    rule.leave(order);
    changedProducts.push(book.product[order]);
  }

  /** Whether anything has changed that could let an order in. */
  boolean hasNews(long now) {
    return workloadFell || changedProducts.any() || pool.nextEligibleTime() == now;
  }

  /** Releases what may go in, or else leaves the changes for the next release time. */
  void review(OrderBook book, long now) {
    while (pool.nextEligibleTime() == now) becomeEligible(book, pool.takeEligible());
    if (nextReleaseTime < now) nextReleaseTime = rule.nextReview(now);
    nextReview = nextReleaseTime;
    if (nextReview > now) return;
    if (search == Search.EACH_PRODUCT) releaseEachProduct();
    else if (search == Search.PRODUCTS_BY_RANK) releaseProductsByRank(book);
    else releaseOrdersByRank();
    workloadFell = false;
    nextReview = Ticks.NEVER;
  }

  private void becomeEligible(OrderBook book, int order) {
    if (search == Search.ORDERS_BY_RANK) waiting.add(order);
    else pool.addWaiting(book.product[order], order);
    changedProducts.push(book.product[order]);
  }

  private void releaseEachProduct() {
    while (changedProducts.any()) {
      int product = changedProducts.pop();
      while (pool.waitsWithRoom(product)) shopFloor.accept(pool.take(product));
    }
  }

  private void releaseProductsByRank(OrderBook book) {
    if (workloadFell) candidates.recallWhereThereIsRoom();
    while (changedProducts.any()) candidates.update(changedProducts.pop());
    for (int product = candidates.winner(book);
        product != ReleaseCandidates.NONE;
        product = candidates.winner(book)) {
      shopFloor.accept(pool.take(product));
      candidates.update(product);
    }
  }

  private void releaseOrdersByRank() {
    changedProducts.reset(0);
    waiting.offerEach(releaseIfAdmitted);
  }

  private boolean releaseIfAdmitted(int order) {
    boolean admitted = rule.admits(order);
    if (admitted) shopFloor.accept(order);
    return admitted;
  }
}
