package org.psishop.simulation.internal.urgency;

import org.psishop.policy.Urgency;

/**
 * Holds the {@link Urgency} policy's weights as plain fields, which are faster to read than its
 * map.
 */
final class UrgencyWeights {
  double queueDelay;
  double inflowDelay;
  double stepDelay;
  double excessDelay;
  double room;
  double rankDelay;
  double workDelay;
  double releaseDelay;
  double insideDelay;
  double releaseSpread;
  double insideSpread;
  double spreadGrowth;
  double insideWeight;
  double insideHolding;
  double insideFloor;
  double hold;
  double holdForQueues;
  double holdForInflow;
  double poolPull;
  double bottleneckPull;
  double feedPull;
  double dryBelow;
  double laterWork;
  double nextQueue;
  double changeover;
  double listDelay;
  double onTime;

  void takeFrom(Urgency settings) {
    queueDelay = settings.weight(Urgency.Weight.QUEUE_DELAY);
    inflowDelay = settings.weight(Urgency.Weight.INFLOW_DELAY);
    stepDelay = settings.weight(Urgency.Weight.STEP_DELAY);
    excessDelay = settings.weight(Urgency.Weight.EXCESS_DELAY);
    room = settings.weight(Urgency.Weight.ROOM);
    rankDelay = settings.weight(Urgency.Weight.RANK_DELAY);
    workDelay = settings.weight(Urgency.Weight.WORK_DELAY);
    releaseDelay = settings.weight(Urgency.Weight.RELEASE_DELAY);
    insideDelay = settings.weight(Urgency.Weight.INSIDE_DELAY);
    releaseSpread = settings.weight(Urgency.Weight.RELEASE_SPREAD);
    insideSpread = settings.weight(Urgency.Weight.INSIDE_SPREAD);
    spreadGrowth = settings.weight(Urgency.Weight.SPREAD_GROWTH);
    insideWeight = settings.weight(Urgency.Weight.INSIDE_WEIGHT);
    insideHolding = settings.weight(Urgency.Weight.INSIDE_HOLDING);
    insideFloor = settings.weight(Urgency.Weight.INSIDE_FLOOR);
    hold = settings.weight(Urgency.Weight.HOLD);
    holdForQueues = settings.weight(Urgency.Weight.HOLD_FOR_QUEUES);
    holdForInflow = settings.weight(Urgency.Weight.HOLD_FOR_INFLOW);
    poolPull = settings.weight(Urgency.Weight.POOL_PULL);
    bottleneckPull = settings.weight(Urgency.Weight.BOTTLENECK_PULL);
    feedPull = settings.weight(Urgency.Weight.FEED_PULL);
    dryBelow = settings.weight(Urgency.Weight.DRY_BELOW);
    laterWork = settings.weight(Urgency.Weight.LATER_WORK);
    nextQueue = settings.weight(Urgency.Weight.NEXT_QUEUE);
    changeover = settings.weight(Urgency.Weight.CHANGEOVER);
    listDelay = settings.weight(Urgency.Weight.LIST_DELAY);
    onTime = settings.weight(Urgency.Weight.ON_TIME);
  }
}
