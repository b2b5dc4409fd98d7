package org.psishop.simulation.internal.floor;

/**
 * Says when a plan or a release list is made.
 *
 * @param origin the time from which an interval between releases is counted
 * @param grace for how long after a release time a list is still for that one
 */
public record Moment(double now, double origin, double grace) {}
