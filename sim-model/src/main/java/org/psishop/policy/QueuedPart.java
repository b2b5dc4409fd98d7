package org.psishop.policy;

/**
 * Tells a dispatch rule what it may know about a part in a queue. All times are in the engine's
 * ticks, and all durations are the planned ones, because the actual ones lie in the future.
 */
public interface QueuedPart {
  long now();

  /** The order's due date, moved by its product's dispatch offset. */
  long due();

  long releasedAt();

  long queuedAt();

  long operationTime();

  /**
   * This operation and all later steps, with the waits after them. A later step counts at its
   * first-listed machine.
   */
  long remainingWork();

  /** The whole route. */
  long totalWork();

  /** The mean operation time of the parts in this queue. */
  double meanOperationTime();

  /** What the order costs per time unit while it is late. */
  double backlogCost();

  /** The shortest changeover that an idle machine of this centre would need for the part. */
  default long changeover() {
    return 0;
  }

  /** The mean of {@link #changeover} over the parts in this queue. */
  default double meanChangeover() {
    return 0;
  }
}
