package org.psishop.optimizer.methods;

import org.psishop.optimizer.Method;
import org.psishop.optimizer.Search;

/**
 * Implements the default method. It follows low level sets, in a different way with noise than
 * without.
 *
 * <p>With noise, {@link NoisyLevelSets} shares the budget out among these parts:
 *
 * <ul>
 *   <li>{@link Descent} draws a cloud in mirrored pairs, scores it in groups that share a
 *       replication, and moves it toward the centroid of the low scores. A small integer has a
 *       {@link CoarseAxis}, whose neighbouring and lowest values stay in the draw until they are
 *       clearly worse.
 *   <li>What a pair's scores share shows the level set's curvature, which {@link Bowl} follows. The
 *       {@link Ellipsoid} takes that shape, as far as it stands out from noise.
 *   <li>{@link Momentum} lengthens the steps and widens the cloud while it keeps moving one way.
 *       Where the bottom is near and noise is low, the cloud narrows early, in smaller rounds.
 *   <li>{@link Race} picks among several short descents, and {@link Polish} tries single steps
 *       against the result.
 * </ul>
 *
 * <p>Without noise, {@link ClusteredLevelSets} searches each piece of the low level set.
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
