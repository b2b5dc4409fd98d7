package org.psishop.simulation.internal.dsol;

/** Orders the events within one tick, as DSOL priorities: the highest goes first. */
enum Phase {
  FINISH(10),
  STOP_OR_RESTART(9),
  DELIVER(8),
  ARRIVE(7),
  RELEASE(6),
  ROUTE(5),
  DISPATCH(4);

  final short priority;

  Phase(int priority) {
    this.priority = (short) priority;
  }
}
