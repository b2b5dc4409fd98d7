package org.psishop.simulation.internal.rules;

import org.psishop.policy.QueuedPart;

/** Lets the engines' own rules see which operation a queued part waits for. */
public interface QueuedOperation extends QueuedPart {
  int operation();
}
