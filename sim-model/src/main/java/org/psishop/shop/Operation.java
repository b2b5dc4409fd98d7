package org.psishop.shop;

import java.util.List;
import java.util.stream.Stream;

/**
 * Describes one step of a route.
 *
 * @param machine empty for an outside step, which only waits
 * @param time run time per unit of quantity, or per load on a batch machine
 * @param setup time per order
 * @param waitAfter time on no machine before the part moves on, such as cooling or transport
 * @param family what changeovers and batches go by, or empty for the product
 * @param rework the chance that it must be done again, from the same queue
 * @param alternatives other ways to do this step
 * @param perCycle the units that one run time makes, of which a last, partly filled cycle takes all
 *     too. It is 0 where the time is simply per unit, and infinite where it is for the whole lot
 * @param calendarDays if not 0, the wait lasts this many days, also while the shop is shut
 */
public record Operation(
    String machine,
    double time,
    double setup,
    double waitAfter,
    String family,
    double rework,
    List<Operation> alternatives,
    double perCycle,
    double calendarDays) {
  /** At this chance, an operation is done twenty times on average. */
  public static final double MOST_REWORK = 0.95;

  public Operation {
    alternatives = List.copyOf(alternatives);
    Require.notNegative(time, "time");
    Require.notNegative(setup, "setup");
    Require.notNegative(waitAfter, "wait");
    Require.that(perCycle >= 0, "the units per cycle must be 0 or more");
    Require.that(0 <= rework && rework <= MOST_REWORK, "rework must be from 0 to 0.95");
    for (Operation other : alternatives) {
      Require.that(other.alternatives.isEmpty(), "an alternative cannot have alternatives");
      Require.that(
          !other.isOutside() && !(machine.isEmpty() && time + setup == 0),
          "an outside step cannot have or be an alternative");
    }
  }

  /** With a run time per unit. */
  public Operation(
      String machine,
      double time,
      double setup,
      double waitAfter,
      String family,
      double rework,
      List<Operation> alternatives) {
    this(machine, time, setup, waitAfter, family, rework, alternatives, 0, 0);
  }

  /** One way to do a step, right the first time, with no wait after it. */
  public Operation(String machine, double time, double setup) {
    this(machine, time, setup, 0, "", 0, List.of());
  }

  /** An operation with no setup. */
  public static Operation of(String machine, double time) {
    return new Operation(machine, time, 0);
  }

  /** A step that takes this long and needs none of the shop's machines. */
  public static Operation outside(double wait) {
    return of("", 0).withWaitAfter(wait);
  }

  public Operation withMachine(String other) {
    return new Operation(
        other, time, setup, waitAfter, family, rework, alternatives, perCycle, calendarDays);
  }

  public Operation withTimes(double newTime, double newSetup) {
    return new Operation(
        machine,
        newTime,
        newSetup,
        waitAfter,
        family,
        rework,
        alternatives,
        perCycle,
        calendarDays);
  }

  public Operation withPerCycle(double units) {
    return new Operation(
        machine, time, setup, waitAfter, family, rework, alternatives, units, calendarDays);
  }

  public Operation withWaitAfter(double wait) {
    return new Operation(machine, time, setup, wait, family, rework, alternatives, perCycle, 0);
  }

  /**
   * With a wait in days that also pass while the shop is shut, as a supplier's do. Plans count it
   * on the calendar. Studies take the working time that so many days hold in the usual week.
   */
  public Operation withCalendarWait(double days, ShopCalendar week) {

    double usual = Math.rint(days / 7 * week.hours().secondsPerWeek()) / week.secondsPerUnit();
    return new Operation(machine, time, setup, usual, family, rework, alternatives, perCycle, days);
  }

  public Operation withFamily(String name) {
    return new Operation(
        machine, time, setup, waitAfter, name, rework, alternatives, perCycle, calendarDays);
  }

  public Operation withRework(double chance) {
    return new Operation(
        machine, time, setup, waitAfter, family, chance, alternatives, perCycle, calendarDays);
  }

  public Operation withAlternatives(List<Operation> others) {
    return new Operation(
        machine, time, setup, waitAfter, family, rework, others, perCycle, calendarDays);
  }

  public boolean isOutside() {
    return machine.isEmpty() && time + setup == 0;
  }

  /** Each way to do this step: this one, and then its alternatives. */
  public List<Operation> choices() {
    if (alternatives.isEmpty()) return List.of(this);
    return Stream.concat(Stream.of(withAlternatives(List.of())), alternatives.stream()).toList();
  }

  /** The planned duration for a lot, on a machine that takes no batches. */
  public double duration(double quantity) {
    // The margin keeps 2.1 / 0.7 at three cycles.
    return setup
        + (perCycle == 0 ? quantity : Math.max(1, Math.ceil(quantity / perCycle - 1e-9))) * time;
  }

  /** Whether it needs a machine or a wait. A route drops the steps that need neither. */
  public boolean takesTime() {
    return needsMachine() || waitAfter > 0;
  }

  /** The steps that take time. One that only waits becomes an outside step. */
  static List<Operation> takingTime(List<Operation> route) {
    return route.stream()
        .filter(Operation::takesTime)
        .map(
            step ->
                step.needsMachine()
                    ? step
                    : new Operation(
                        "", 0, 0, step.waitAfter, "", 0, List.of(), 0, step.calendarDays))
        .toList();
  }

  private boolean needsMachine() {
    return duration(1) > 0 || alternatives.stream().anyMatch(Operation::needsMachine);
  }
}
