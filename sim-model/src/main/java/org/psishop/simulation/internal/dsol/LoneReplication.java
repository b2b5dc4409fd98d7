package org.psishop.simulation.internal.dsol;

import nl.tudelft.simulation.dsol.experiment.Replication;
import nl.tudelft.simulation.naming.context.JvmContext;

/**
 * Gives a replication a naming context of its own. DSOL's {@code SingleReplication} joins a global
 * one, whose settings DSOL cannot read from a jar that has a space in its path.
 */
final class LoneReplication extends Replication<Long> {
  LoneReplication(String name, long horizon) {
    super(name, 0L, 0L, horizon);
    setContext(new JvmContext(name));
  }
}
