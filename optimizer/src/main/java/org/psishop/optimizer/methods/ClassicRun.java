package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.psishop.optimizer.Search;

/** Performs one run of {@link PsiClassic}. Section numbers are the paper's. */
final class ClassicRun {
  private static final int BATCH = 512;

  private final Search search;
  private final PsiClassic.Settings settings;
  private double lowest = Double.POSITIVE_INFINITY;

  ClassicRun(Search search, PsiClassic.Settings settings) {
    this.search = search;
    this.settings = settings;
  }

  void run() {
    Domain domain = Domain.of(search.problem());
    double previous = Double.NaN;
    for (int iteration = 0; iteration < settings.iterations(); iteration++) {
      Sweeps sweeps = new Sweeps(domain, iteration, this::score);
      Scored end = iterate(domain, sweeps);
      if (Math.abs(end.value - previous) <= settings.epsilon()
          || iteration + 1 == settings.iterations()) return;
      previous = end.value;
      if (settings.reduction()) domain = sweeps.reducedAround(end);
    }
  }

  /** One iteration of the Ψ-transformation (sections 3.2 to 3.6). */
  private Scored iterate(Domain domain, Sweeps sweeps) {
    LevelSets levels = LevelSets.spanning(draw(domain, settings.points()), settings.levels());
    for (int drawn = settings.points(); drawn < settings.samples(); drawn += BATCH) {
      levels.add(draw(domain, Math.min(BATCH, settings.samples() - drawn)));
    }
    PsiCurves curves = PsiCurves.fit(levels, settings.degree(), settings.weights());
    Scored forecast = score(List.<double[]>of(curves.extrapolateWithin(domain))).get(0);
    try {
      return settings.localSearch() ? sweeps.descendFrom(forecast) : forecast;
    } finally {
      // Also when the budget ends during the sweeps.
      settings.observer().accept(curves.describe(forecast, sweeps.reached().orElse(forecast)));
    }
  }

  private List<Scored> draw(Domain domain, int count) {
    return score(Stream.generate(() -> domain.draw(search)).limit(count).toList());
  }

  /** The best point is kept even if it falls outside a later domain (section 3.7). */
  private List<Scored> score(List<double[]> points) {
    List<Scored> scored = new ArrayList<>();
    while (scored.size() < points.size()) {
      long affordable = Math.max(1, Math.min(BATCH, search.remaining() / settings.replications()));
      List<double[]> batch =
          points.subList(scored.size(), (int) Math.min(points.size(), scored.size() + affordable));
      for (Scored point : Scored.all(search, batch, settings.replications())) {
        scored.add(point);
        if (point.value < lowest) {
          lowest = point.value;
          search.recommend(point.point);
        }
      }
    }
    return scored;
  }
}
