package org.psishop.policy;

/**
 * Holds the release and dispatch settings of one product.
 *
 * @param wipCap the most orders inside the shop, in process or finished (the paper's nm_i)
 * @param releaseLead how long before its due date an order may be released (the paper's r_i)
 * @param releaseOffset added to the due date when waiting orders are ranked for release
 * @param dispatchOffset added to the due date that the dispatch rule sees
 */
public record ProductSettings(
    int wipCap, double releaseLead, double releaseOffset, double dispatchOffset) {
  /** No cap and no lead: every order goes in when it arrives. */
  public static final ProductSettings ON_ARRIVAL = of(Policy.NO_CAP, Double.POSITIVE_INFINITY);

  public ProductSettings {
    if (wipCap < 1) throw new IllegalArgumentException("wip_cap must be 1 or more, not " + wipCap);
    if (!(releaseLead >= 0))
      throw new IllegalArgumentException("release_lead must be 0 or more, not " + releaseLead);
    if (!Double.isFinite(releaseOffset + dispatchOffset))
      throw new IllegalArgumentException("offsets must be finite");
  }

  /** The paper's two parameters. */
  public static ProductSettings of(int wipCap, double releaseLead) {
    return new ProductSettings(wipCap, releaseLead, 0, 0);
  }
}
