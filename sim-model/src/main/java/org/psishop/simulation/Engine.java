package org.psishop.simulation;

import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.dsol.DsolEngine;
import org.psishop.simulation.internal.kernel.Kernel;
import org.psishop.simulation.internal.model.IndexedShop;

/** Chooses between two ways to run the model, which give identical results. */
public enum Engine {
  /** The fast one. */
  KERNEL,
  /** The reference, on the DSOL library. It needs Logback as the SLF4J back end. */
  DSOL;

  EngineRunner runnerFor(IndexedShop shop) {
    try {
      return this == KERNEL ? new Kernel(shop) : new DsolEngine(shop);
    } catch (LinkageError e) {
      throw new IllegalStateException(
          "the DSOL engine needs ch.qos.logback:logback-classic as the SLF4J back end", e);
    }
  }
}
