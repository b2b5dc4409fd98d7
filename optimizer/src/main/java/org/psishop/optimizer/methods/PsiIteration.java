package org.psishop.optimizer.methods;

import java.util.List;

/**
 * Records the level sets, fitted curves and result of one iteration of {@link PsiClassic}.
 *
 * @param levels the level sets as sampled, lowest first
 * @param fitted the fitted curves, from the forecast level up to the highest
 * @param forecastLevel the level at which the fitted measure vanishes: the predicted optimum
 * @param forecast the point on the fitted centroid curves, returned into the domain
 * @param end where the local search ended, or the forecast if there was none
 */
public record PsiIteration(
    List<Level> levels,
    List<Level> fitted,
    double forecastLevel,
    List<Double> forecast,
    double forecastValue,
    List<Double> end,
    double endValue) {
  /**
   * Holds the share of the domain with a value of at most {@code level}, and its centre of gravity.
   */
  public record Level(double level, double measure, List<Double> centroid) {}
}
