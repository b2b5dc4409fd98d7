package org.psishop.optimizer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs the independent iterations of a loop on a few threads. The caller is one of them, and none
 * outlives {@link #close}.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final List<Thread> started = new CopyOnWriteArrayList<>();
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            Math.max(1, threads - 1),
            task -> {
              Thread thread = new Thread(task, "psishop-worker");
              thread.setDaemon(true);
              started.add(thread);
              return thread;
            });
  }

  public int threads() {
    return threads;
  }

  /** The results for 0 to {@code count - 1}, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Runs every iteration. If some fail, throws the failure of the first, as one thread would. */
  public void forEach(int count, IntConsumer task) {
    Loop loop = new Loop(count, task);
    CompletableFuture<?>[] helpers =
        new CompletableFuture<?>[Math.max(0, Math.min(threads, count) - 1)];
    Arrays.setAll(helpers, i -> CompletableFuture.runAsync(loop, pool));
    loop.run();
    CompletableFuture.allOf(helpers).join();
    loop.rethrow();
  }

  @Override
  public void close() {
    pool.shutdown();
    try {
      for (Thread thread : started) thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Loop implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final TreeMap<Integer, Throwable> failures = new TreeMap<>();

    Loop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          task.accept(index);
        } catch (RuntimeException | Error e) {
          fail(index, e);
        }
      }
    }

    private synchronized void fail(int index, Throwable failure) {
      next.set(count);
      failures.put(index, failure);
    }

    synchronized void rethrow() {
      for (Throwable failure : failures.values()) {
        if (failure instanceof Error error) throw error;
        if (failure instanceof RuntimeException exception) throw exception;
      }
    }
  }
}
