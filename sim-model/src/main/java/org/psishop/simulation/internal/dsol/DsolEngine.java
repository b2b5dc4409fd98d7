package org.psishop.simulation.internal.dsol;

import ch.qos.logback.classic.Level;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import nl.tudelft.simulation.dsol.experiment.Replication;
import nl.tudelft.simulation.dsol.logger.Cat;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import org.djutils.logger.CategoryLogger;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;

/** Runs one replication of the {@link ShopModel} on DSOL, and leaves no thread behind. */
public final class DsolEngine implements EngineRunner {
  /** DSOL's loggers are global, and not safe to change from two threads. */
  private static final Object GLOBALS = new Object();

  private static final AtomicLong RUNS = new AtomicLong();

  private final IndexedShop shop;

  public DsolEngine(IndexedShop shop) {
    this.shop = shop;
    synchronized (GLOBALS) {
      // DSOL logs to standard output, which belongs to results.
      CategoryLogger.setLogLevel(Cat.DSOL, Level.OFF);
    }
  }

  @Override
  public Schedule run(OrderBook book, Policy policy, ShopState start) {
    String name = "psishop-dsol-" + RUNS.incrementAndGet();
    DevsSimulator<Long> simulator;
    synchronized (GLOBALS) {
      simulator = new DevsSimulator<>(name);
    }
    try {
      Clock clock = new Clock(simulator, shop.horizon);
      ShopModel model = new ShopModel(simulator, clock, shop, book, policy, start);
      simulator.initialize(model, new LoneReplication(name, shop.horizon));
      runToTheEnd(simulator);
      clock.rethrowFailure();
      return model.rules.schedule;
    } finally {
      simulator.cleanUp();
    }
  }

  /** DSOL runs the events on a thread of its own, which ends with the replication. */
  private static void runToTheEnd(DevsSimulator<Long> simulator) {
    CompletableFuture<Thread> ended = new CompletableFuture<>();
    simulator.addListener(
        event -> ended.complete(Thread.currentThread()), Replication.END_REPLICATION_EVENT);
    simulator.start();
    try {
      ended.join().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
