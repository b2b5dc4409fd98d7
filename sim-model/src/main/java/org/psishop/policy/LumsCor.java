package org.psishop.policy;

/**
 * Holds the settings of LUMS COR, the workload control of Thürer, Stevenson and colleagues. At each
 * period, orders go in while they keep every centre's corrected workload within the norm. In
 * between, a centre that runs dry takes the first order that begins there, whatever the norm.
 *
 * @param norm per machine. An operation counts its time divided by its position in the route.
 * @param period the time between releases, unless the shop has release times of its own
 * @param stepAllowance waiting orders are tried by their due date less this for each step
 */
public record LumsCor(double norm, double period, double stepAllowance) {
  public LumsCor {
    if (!(norm >= 0 && stepAllowance >= 0 && Double.isFinite(norm + stepAllowance)))
      throw new IllegalArgumentException("norm and step_allowance must be 0 or more");
    if (!(period > 0 && Double.isFinite(period)))
      throw new IllegalArgumentException("period must be more than 0, not " + period);
  }
}
