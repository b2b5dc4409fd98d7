package org.psishop.shop;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says how far an order that has not left the shop has got. Times are on the shop's clock.
 *
 * @param stepsDone the steps of its route that have ended. It is at the next one
 * @param started when that step began, or null if it has not
 * @param reached when it got to that step, or will after a wait; null if that is not known
 * @param releasedAt null if that is not known
 * @param machine which of the step's work centres has it, or empty if that is not known
 * @param unit which of that centre's machines runs it, from 1, or 0 if that is not known
 */
public record OpenOrder(
    Order order,
    boolean released,
    int stepsDone,
    @Nullable Double started,
    @Nullable Double reached,
    @Nullable Double releasedAt,
    String machine,
    int unit,
    OrderTerms terms) {
  public OpenOrder {
    Require.that(stepsDone >= 0 && unit >= 0, "steps done and unit must be 0 or more");
    Require.that(
        released || stepsDone == 0, "an order that is past its first step must be released");
    Require.that(
        Stream.of(started, reached, releasedAt)
            .allMatch(time -> time == null || Double.isFinite(time)),
        "a time must be a number");
  }

  /** An order that nothing holds back or puts ahead. */
  public OpenOrder(
      Order order,
      boolean released,
      int stepsDone,
      @Nullable Double started,
      @Nullable Double reached,
      @Nullable Double releasedAt,
      String machine,
      int unit) {
    this(order, released, stepsDone, started, reached, releasedAt, machine, unit, OrderTerms.NONE);
  }

  /** An order that has not been released. */
  public static OpenOrder waiting(Order order) {
    return new OpenOrder(order, false, 0, null, null, null, "", 0);
  }

  /** An order in the shop, ready for its next step. */
  public static OpenOrder inside(Order order, int stepsDone) {
    return new OpenOrder(order, true, stepsDone, null, null, null, "", 0);
  }

  public OpenOrder withOrder(Order other) {
    return new OpenOrder(
        other, released, stepsDone, started, reached, releasedAt, machine, unit, terms);
  }

  public OpenOrder withTerms(OrderTerms others) {
    return new OpenOrder(
        order, released, stepsDone, started, reached, releasedAt, machine, unit, others);
  }

  public OpenOrder withStarted(@Nullable Double time) {
    return new OpenOrder(
        order, released, stepsDone, time, reached, releasedAt, machine, unit, terms);
  }

  public OpenOrder withReached(@Nullable Double time) {
    return new OpenOrder(
        order, released, stepsDone, started, time, releasedAt, machine, unit, terms);
  }

  public OpenOrder withReleasedAt(@Nullable Double time) {
    return new OpenOrder(order, released, stepsDone, started, reached, time, machine, unit, terms);
  }

  public OpenOrder withMachine(String centre, int number) {
    return new OpenOrder(
        order, released, stepsDone, started, reached, releasedAt, centre, number, terms);
  }

  /** For how long its step has been under way at a time. */
  public double runningAt(double now) {
    return started == null ? 0 : Math.max(0, now - started);
  }
}
