package org.psishop.optimizer.methods;

import java.util.function.Consumer;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Search;

/**
 * Implements the algorithm of Dolgui and Sysoev as published, with each of its choices as an
 * option. Immutable. Like the paper, it scores every point of a noisy problem on the same
 * replication.
 */
public final class PsiClassic implements Method {
  /**
   * Sets how much each level counts when curves are fitted (section 4.1.3). Level 1 is the lowest.
   */
  public enum Weights {
    UNIFORM,
    LINEAR,
    EXPONENTIAL;

    double of(int level, int levels) {
      return switch (this) {
        case UNIFORM -> 1;
        case LINEAR -> 1 + (1.0 - level) / levels;
        case EXPONENTIAL -> StrictMath.exp(-(level - 1) / 10.0);
      };
    }
  }

  /** Holds the options of one run, with their defaults worked out. */
  record Settings(
      int points,
      int samples,
      int levels,
      int degree,
      Weights weights,
      boolean localSearch,
      boolean reduction,
      double epsilon,
      int iterations,
      int replications,
      Consumer<PsiIteration> observer) {}

  /**
   * Collects the options as they are set. Zero for {@code points} or {@code samples} leaves it to
   * the problem and the budget.
   */
  private static final class Draft {
    int points;
    int samples;
    int levels = 50;
    int degree = 2;
    Weights weights = Weights.UNIFORM;
    boolean localSearch = true;
    boolean reduction = true;
    double epsilon = 1e-6;
    int iterations = Integer.MAX_VALUE;
    int replications = 1;
    Consumer<PsiIteration> observer = iteration -> {};
  }

  private final Consumer<Draft> changes;

  private PsiClassic(Consumer<Draft> changes) {
    this.changes = changes;
  }

  public static PsiClassic defaults() {
    return new PsiClassic(draft -> {});
  }

  /**
   * P, the trial points that set the levels. By default 30, or 300 with more than two variables, as
   * in the paper.
   */
  public PsiClassic points(int count) {
    require(count >= 2, "P must be 2 or more");
    return with(draft -> draft.points = count);
  }

  /** N, all points of one iteration. By default 100 P, but at most a third of the budget. */
  public PsiClassic samples(int count) {
    require(count >= 2, "N must be 2 or more");
    return with(draft -> draft.samples = count);
  }

  /** M, the number of levels. By default 50. */
  public PsiClassic levels(int count) {
    require(1 <= count && count <= 10_000, "M must be from 1 to 10000");
    return with(draft -> draft.levels = count);
  }

  /** The degree of the fitted polynomials. By default 2. */
  public PsiClassic degree(int degree) {
    require(1 <= degree && degree <= 8, "the degree must be from 1 to 8");
    return with(draft -> draft.degree = degree);
  }

  public PsiClassic weights(Weights weights) {
    return with(draft -> draft.weights = weights);
  }

  /** Whether each iteration ends with coordinate sweeps (section 3.6). */
  public PsiClassic localSearch(boolean on) {
    return with(draft -> draft.localSearch = on);
  }

  /** Whether the domain shrinks between iterations (section 3.7). */
  public PsiClassic reduction(boolean on) {
    return with(draft -> draft.reduction = on);
  }

  /** Stops when two iterations end within this of each other. By default 1e-6. */
  public PsiClassic epsilon(double epsilon) {
    require(epsilon >= 0, "epsilon must be 0 or more");
    return with(draft -> draft.epsilon = epsilon);
  }

  /** Stops after this many iterations at the latest. */
  public PsiClassic iterations(int count) {
    require(count >= 1, "iterations must be 1 or more");
    return with(draft -> draft.iterations = count);
  }

  /**
   * Scores each point of a noisy problem by its mean over this many replications, the same for all.
   */
  public PsiClassic replications(int count) {
    require(1 <= count && count <= 10_000, "replications per point must be from 1 to 10000");
    return with(draft -> draft.replications = count);
  }

  /** Shows each iteration to an observer, as far as the budget let it get. */
  public PsiClassic observedBy(Consumer<PsiIteration> observer) {
    return with(draft -> draft.observer = observer);
  }

  @Override
  public String name() {
    return "psi-classic";
  }

  @Override
  public void minimize(Search search) {
    Draft draft = new Draft();
    changes.accept(draft);
    if (!search.problem().isNoisy()) draft.replications = 1;
    int third =
        (int) Math.min(Integer.MAX_VALUE, Math.max(2, search.budget() / draft.replications / 3));
    int points =
        draft.points > 0
            ? draft.points
            : Math.min(third, search.problem().dimension() > 2 ? 300 : 30);
    int samples =
        Math.max(points, draft.samples > 0 ? draft.samples : (int) Math.min(100L * points, third));
    new ClassicRun(
            search,
            new Settings(
                points,
                samples,
                draft.levels,
                draft.degree,
                draft.weights,
                draft.localSearch,
                draft.reduction,
                draft.epsilon,
                draft.iterations,
                draft.replications,
                draft.observer))
        .run();
  }

  private PsiClassic with(Consumer<Draft> change) {
    return new PsiClassic(changes.andThen(change));
  }

  private static void require(boolean holds, String message) {
    if (!holds) throw new IllegalArgumentException(message);
  }
}
