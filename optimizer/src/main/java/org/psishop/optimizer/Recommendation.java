package org.psishop.optimizer;

import java.util.List;

/** Holds the point that a method would have returned after some number of evaluations. */
public record Recommendation(long evaluations, List<Double> values) {
  public Recommendation {
    values = List.copyOf(values);
  }

  public double[] point() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
