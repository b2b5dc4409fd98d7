package org.psishop.optimizer.methods;

import java.util.List;
import java.util.stream.Stream;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Search;

/**
 * Samples points uniformly, and compares them on common random numbers. Any other method should
 * beat it.
 */
final class RandomSearch implements Method {
  private static final int BATCH = 64;

  @Override
  public String name() {
    return "random";
  }

  @Override
  public void minimize(Search search) {
    // Points and replications per point both grow with the budget, as its square root.
    int replications =
        search.problem().isNoisy()
            ? (int) Math.min(1_000, Math.ceil(Math.sqrt((double) search.budget()) / 5))
            : 1;
    Scored best = Scored.all(search, List.<double[]>of(search.start()), replications).get(0);
    while (true) {
      long affordable = Math.max(1, Math.min(BATCH, search.remaining() / replications));
      for (Scored scored :
          Scored.all(
              search,
              Stream.generate(search::randomPoint).limit(affordable).toList(),
              replications)) {
        if (scored.value < best.value) best = scored;
      }
      search.recommend(best.point);
    }
  }
}
