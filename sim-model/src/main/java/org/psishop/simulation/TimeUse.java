package org.psishop.simulation;

/**
 * Splits flow time by what the parts did. Rework counts as run and setup.
 *
 * @param waitingForMachine while every machine of the centre was busy or down, or the part's own
 *     was down
 * @param waitingForCrew while a machine was idle and all of its crew were busy
 * @param waitingForLoad while a machine could have started, but too few of the family were there
 * @param outside in outside steps, and in the waits after operations
 */
public record TimeUse(
    double run,
    double setup,
    double changeover,
    double waitingForMachine,
    double waitingForCrew,
    double waitingForLoad,
    double outside) {
  public static final TimeUse NONE = new TimeUse(0, 0, 0, 0, 0, 0, 0);

  public double total() {
    return run + setup + changeover + waitingForMachine + waitingForCrew + waitingForLoad + outside;
  }

  public TimeUse plus(TimeUse other) {
    return new TimeUse(
        run + other.run,
        setup + other.setup,
        changeover + other.changeover,
        waitingForMachine + other.waitingForMachine,
        waitingForCrew + other.waitingForCrew,
        waitingForLoad + other.waitingForLoad,
        outside + other.outside);
  }

  public TimeUse dividedBy(double divisor) {
    return new TimeUse(
        run / divisor,
        setup / divisor,
        changeover / divisor,
        waitingForMachine / divisor,
        waitingForCrew / divisor,
        waitingForLoad / divisor,
        outside / divisor);
  }
}
