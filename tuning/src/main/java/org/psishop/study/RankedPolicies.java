package org.psishop.study;

import java.util.List;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Ranking;

/** Holds tuned policies, measured on the same fresh replications. {@link Study#rank} makes it. */
public final class RankedPolicies {
  static {
    Internals.share(RankedPolicies.class, ranked -> ranked.ranking);
  }

  private final Ranking ranking;

  /**
   * Holds one policy, tuned under one dispatch rule.
   *
   * @param name the label of its kind; or "today" or "baseline" for the scenario's own settings
   * @param saving against the scenario's baseline, as in {@link Tuning#saving}
   */
  public record Entry(String name, Policy policy, Assessment assessment, Estimate saving) {}

  RankedPolicies(Ranking ranking) {
    this.ranking = ranking;
  }

  /** Best first: by how they meet any on-time targets, and then by expected cost. Never empty. */
  public List<Entry> entries() {
    return ranking.ranking().stream().map(RankedPolicies::entry).toList();
  }

  /** Whether a {@link Watcher} ended the searches, so that only the finished ones are ranked. */
  public boolean cancelled() {
    return ranking.interrupted();
  }

  public List<String> warnings() {
    return ranking.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop policies --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(ranking));
  }

  private static Entry entry(Ranking.Entry ranked) {
    Figures figures = ranked.figures();
    return new Entry(
        ranked.policy(),
        figures.policy(),
        new Assessment(figures),
        ranked.saving().amount().estimate(figures.cost().replications()));
  }
}
