package org.psishop.planning.internal.learn;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.psishop.shop.WeeklyHours;

/**
 * Finds the likeliest weekly hours behind a {@link WeekProfile}, as a hidden Markov model with two
 * states. Events come at a steady rate on shift, and rarely off it. Days are first laid over each
 * other, which shows the usual times of day at which work starts and stops.
 */
final class ShiftFinder {
  // The rate of events off shift, as a share of that on shift. Where work is seen to go on, or for
  // the shop as a whole, nearly any event is proof of a shift.
  private static final double OVERTIME = 0.05;
  private static final double HARDLY_EVER = 1e-6;

  /** Work goes on in a slot that has this share of the mean cover. */
  private static final double COVERED = 0.3;

  // The log-likelihood that a change of state must gain.
  private static final double CHANGE_IN_THE_DAY = 5;
  private static final double USUAL_CHANGE = 3;
  private static final double UNUSUAL_CHANGE = 9;

  private static final int ROUNDS = 3;

  /** A centre that worked in fewer weeks shows when it had orders, and not when it has shifts. */
  private static final int FEWEST_WEEKS = 4;

  /** In slots. One centre's shorter lulls are more likely long operations than breaks. */
  private static final int SHORTEST_BREAK = 8;

  private ShiftFinder() {}

  /** The slots in which anything works. */
  static boolean[] ofShop(WeekProfile profile) {
    boolean[] always = new boolean[WeekProfile.SLOTS];
    Arrays.fill(always, true);
    return find(profile, always, HARDLY_EVER);
  }

  /** The slots, of those in which the shop is open, in which one work centre works. */
  static boolean[] ofCentre(WeekProfile profile, boolean[] shop) {
    if (profile.activeWeeks < Math.min(FEWEST_WEEKS, profile.weeks[0])) return shop;
    boolean[] working = find(profile, shop, OVERTIME);
    closeShortBreaks(working, shop);
    return working;
  }

  static WeeklyHours asHours(boolean[] working) {
    List<WeeklyHours.Shift> shifts = new ArrayList<>();
    for (int day = 0; day < 7; day++) {
      int midnight = day * WeekProfile.PER_DAY;
      for (int slot = 0; slot < WeekProfile.PER_DAY; slot++) {
        int from = slot;
        while (slot < WeekProfile.PER_DAY && working[midnight + slot]) slot++;
        if (slot > from)
          shifts.add(
              new WeeklyHours.Shift(
                  DayOfWeek.of(day + 1), from * WeekProfile.SLOT, slot * WeekProfile.SLOT));
      }
    }
    return new WeeklyHours(shifts);
  }

  private static void closeShortBreaks(boolean[] working, boolean[] shop) {
    for (int slot = 0, last = -SHORTEST_BREAK - 1; slot < working.length; slot++) {
      if (!working[slot]) continue;
      if (slot - last <= SHORTEST_BREAK) System.arraycopy(shop, last, working, last, slot - last);
      last = slot;
    }
  }

  private static boolean[] find(WeekProfile profile, boolean[] allowed, double offRate) {
    boolean[] working = allowed;
    for (int round = 0; round < ROUNDS; round++) {
      double[] gain = gainOfWorking(profile, allowed, working, offRate);
      boolean[] usual = likeliest(folded(gain), slot -> CHANGE_IN_THE_DAY);
      boolean[] next =
          likeliest(
              gain,
              slot ->
                  changesAt(usual, slot)
                          || changesAt(allowed, slot)
                          || slot % WeekProfile.PER_DAY == 0
                      ? USUAL_CHANGE
                      : UNUSUAL_CHANGE);
      for (int slot = 0; slot < next.length; slot++) next[slot] &= allowed[slot];
      if (sum(profile.events, next) == 0) break;
      working = next;
    }
    return working;
  }

  /** By slot: the log-likelihood of its events on shift, less that off shift. */
  private static double[] gainOfWorking(
      WeekProfile profile, boolean[] allowed, boolean[] working, double offRate) {
    double weeks = Math.max(1, sum(profile.weeks, working));
    double rate = sum(profile.events, working) / weeks;
    double cover = sum(profile.cover, working) / weeks;
    double[] gain = new double[WeekProfile.SLOTS];
    for (int slot = 0; slot < gain.length; slot++) {
      double off =
          profile.cover[slot] > COVERED * cover * profile.weeks[slot] ? HARDLY_EVER : offRate;
      if (allowed[slot])
        gain[slot] =
            -profile.events[slot] * StrictMath.log(off) - rate * profile.weeks[slot] * (1 - off);
    }
    return gain;
  }

  private static double[] folded(double[] week) {
    double[] day = new double[WeekProfile.PER_DAY];
    for (int slot = 0; slot < week.length; slot++) day[slot % day.length] += week[slot];
    return day;
  }

  private static boolean changesAt(boolean[] states, int slot) {
    return states[slot % states.length] != states[(slot + states.length - 1) % states.length];
  }

  /**
   * Viterbi's algorithm. The slots form a ring, so it goes round three times and keeps the second.
   */
  private static boolean[] likeliest(double[] gain, IntToDoubleFunction changeCost) {
    int slots = gain.length;
    boolean[] onAfterOff = new boolean[3 * slots];
    boolean[] offAfterOn = new boolean[3 * slots];
    double on = 0;
    double off = 0;
    for (int i = 0; i < 3 * slots; i++) {
      double cost = changeCost.applyAsDouble(i % slots);
      onAfterOff[i] = off - cost > on;
      offAfterOn[i] = on - cost > off;
      double nextOn = Math.max(on, off - cost) + gain[i % slots];
      off = Math.max(off, on - cost);
      on = nextOn;
    }
    boolean[] states = new boolean[slots];
    boolean working = on >= off;
    for (int i = 3 * slots - 1; i >= slots; i--) {
      states[i % slots] = working;
      working = working ? !onAfterOff[i] : offAfterOn[i];
    }
    return states;
  }

  private static double sum(double[] values, boolean[] chosen) {
    return IntStream.range(0, values.length)
        .filter(slot -> chosen[slot])
        .mapToDouble(slot -> values[slot])
        .sum();
  }
}
