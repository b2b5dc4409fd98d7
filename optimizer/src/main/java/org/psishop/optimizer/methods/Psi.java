package org.psishop.optimizer.methods;

import org.psishop.optimizer.Method;
import org.psishop.optimizer.Search;

/**
 * Implements the default method. It follows low level sets, in a different way with noise than
 * without.
 */
final class Psi implements Method {
  @Override
  public String name() {
    return "psi";
  }

  @Override
  public void minimize(Search search) {
    if (search.problem().isNoisy()) NoisyLevelSets.run(search);
    else ClusteredLevelSets.run(search);
  }
}
