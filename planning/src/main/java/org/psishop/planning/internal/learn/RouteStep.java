package org.psishop.planning.internal.learn;

/** Describes a step of one order, with the times of its whole lot. */
record RouteStep(String name, String machine, double setup, double run, double waitBefore) {

  double work() {
    return setup + run;
  }

  RouteStep withWaitBefore(double wait) {
    return new RouteStep(name, machine, setup, run, wait);
  }
}
