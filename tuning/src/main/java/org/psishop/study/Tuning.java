package org.psishop.study;

import java.util.List;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.result.Frontier;
import org.psishop.tuning.internal.result.TuneResult;

/** Holds the settings that a search found, validated against today's. */
public final class Tuning {
  static {
    Internals.share(Tuning.class, tuning -> tuning.tuned);
  }

  private final Tuner.Tuned tuned;
  private final TuneResult result;

  /**
   * Holds one choice between cost and punctuality.
   *
   * @param onTime the share of all orders that leave on their due date
   */
  public record FrontierPoint(Policy policy, Estimate cost, Estimate onTime) {}

  Tuning(Tuner.Tuned tuned) {
    this.tuned = tuned;
    result = tuned.result();
  }

  /** The settings to use: the baseline's, if nothing was found that clearly beats them. */
  public Policy policy() {
    return result.tuned().policy();
  }

  public Assessment tuned() {
    return new Assessment(result.tuned());
  }

  /** Today's settings, or else release on arrival, on the same replications. */
  public Assessment baseline() {
    return new Assessment(result.baseline().figures());
  }

  /**
   * The saving to expect on orders to come. With an order history it allows for overfitting and for
   * the history's sampling error, and so differs from the baseline's cost less the tuned one, which
   * are both measured on the history.
   */
  public Estimate saving() {
    return result.baseline().saving().amount().estimate(result.tuned().cost().replications());
  }

  /** Whether {@link #policy} is the baseline, because nothing clearly beats it. */
  public boolean keepsBaseline() {
    return result.rejected() != null;
  }

  /**
   * From the cheapest settings to the most punctual. It is empty without {@link Study#frontier}, if
   * no order falls due, or if the study was cancelled before it got there.
   */
  public List<FrontierPoint> frontier() {
    Frontier frontier = result.frontier();
    if (frontier == null) return List.of();
    return frontier.points().stream()
        .map(
            point ->
                new FrontierPoint(
                    point.policy(),
                    point.cost().estimate(frontier.replications()),
                    point.onTime().estimate(frontier.replications())))
        .toList();
  }

  /** Whether a {@link Watcher} ended the study early. */
  public boolean cancelled() {
    return result.effort().interrupted()
        || (result.frontier() != null && result.frontier().interrupted());
  }

  /** Whether the time limit ended a search before it had used its budget. */
  public boolean timedOut() {
    return result.effort().timedOut()
        || (result.frontier() != null && result.frontier().timedOut());
  }

  public List<String> warnings() {
    return result.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop tune --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(result));
  }
}
