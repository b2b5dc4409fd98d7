package org.psishop.tuning.internal.search;

/** Watches a study, and may interrupt it. Once it has said to stop, it keeps saying so. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (phase, share) -> true;

  /** The share is that of the phase, from 0 to 1. False ends the study with what it has. */
  boolean keepGoing(String phase, double share);
}
