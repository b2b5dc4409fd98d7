package org.psishop.tuning.internal.evaluation;

import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Seeds;
import org.psishop.scenario.InputException;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Formats;

/**
 * Holds the seed, threads, engine and number of replications with which results are measured.
 *
 * @param replications null to take as many as the shop's size allows
 */
public record Sampling(long seed, int threads, Engine engine, @Nullable Integer replications) {
  public static final int MOST_REPLICATIONS = 1_000_000;
  private static final int MOST_THREADS = 1_024;

  public Sampling {
    if (threads < 1 || threads > MOST_THREADS)
      throw new InputException(
          "option 'threads'", "must be from 1 to " + MOST_THREADS + ", not " + threads);
    if (replications != null && (replications < 1 || replications > MOST_REPLICATIONS))
      throw new InputException(
          "option 'replications'",
          "must be from 1 to " + Formats.count(MOST_REPLICATIONS) + ", not " + replications);
  }

  /** On the kernel and all cores. */
  public static Sampling of(long seed) {
    return new Sampling(seed, Runtime.getRuntime().availableProcessors(), Engine.KERNEL, null);
  }

  public Sampling withReplications(@Nullable Integer count) {
    return new Sampling(seed, threads, engine, count);
  }

  /** A seed of its own for each purpose and index. */
  public long seedFor(String purpose, int index) {
    return Seeds.RUN.key(Seeds.RUN.key(seed, purpose.hashCode()), index);
  }

  public Sampling withSeed(long other) {
    return new Sampling(other, threads, engine, replications);
  }

  /** The key of a replication that no search sees. */
  public long key(int replication) {
    return Seeds.VALIDATION.key(seed, replication);
  }
}
