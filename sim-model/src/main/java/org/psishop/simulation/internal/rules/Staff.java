package org.psishop.simulation.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.IntList;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Decides who tends which machine. How long a tended load takes depends on who is there, so this
 * class times such loads itself. An engine hands them over, calls {@link #advance} at each {@link
 * #nextTime}, and is told when one ends.
 */
public final class Staff {
  private static final int NONE = -1;

  /** Attention is counted in parts of this, so that halves, thirds and tenths add up exactly. */
  private static final int WHOLE = 720_720;

  /** Lets three machines of 33.34% pass for thirds. */
  private static final int SLACK = WHOLE / 1_000;

  /** The work centres that need one of these people. */
  public final int[] centres;

  private final IndexedShop shop;
  private final Resources resources;
  private final Schedule schedule;
  private final int[] attentionAt;
  private final Tended[] tended;
  private final Tended[] byMachine;
  private final IntList ended = new IntList();

  // By person.
  private final int[] attentionTaken;
  private final boolean[] isSettingUp;
  private final boolean[] isOnShift;

  private long nextShiftChange;
  private long nextTime;

  /** Follows the load on one machine. */
  private static final class Tended {
    final int machine;
    final int centre;
    int leader;
    int person;
    boolean isWorking;

    // As of the tick "since".
    long setupLeft;
    long runLeft;
    long since;

    /** When its setup or its work ends, or its machine stops or restarts. */
    long nextChange;

    Tended(int machine, int centre) {
      this.machine = machine;
      this.centre = centre;
    }
  }

  public Staff(IndexedShop shop, Resources resources, Schedule schedule) {
    this.shop = shop;
    this.resources = resources;
    this.schedule = schedule;
    centres = IntStream.range(0, shop.centres).filter(shop.roster::tends).toArray();
    attentionAt =
        DoubleStream.of(shop.roster.attention)
            .mapToInt(share -> (int) Math.round(share * WHOLE))
            .toArray();
    byMachine =
        IntStream.range(0, centres.length == 0 ? 0 : shop.machines)
            .mapToObj(machine -> new Tended(machine, shop.centreOfMachine[machine]))
            .toArray(Tended[]::new);
    tended =
        Stream.of(byMachine).filter(load -> shop.roster.tends(load.centre)).toArray(Tended[]::new);
    attentionTaken = new int[shop.people];
    isSettingUp = new boolean[shop.people];
    isOnShift = new boolean[shop.people];
  }

  public void reset() {
    for (Tended load : tended) {
      load.leader = NONE;
      load.person = NONE;
      load.isWorking = false;
      load.nextChange = Ticks.NEVER;
    }
    Arrays.fill(attentionTaken, 0);
    Arrays.fill(isSettingUp, false);
    if (shop.people > 0) schedule.attentionGiven = new double[shop.people];
    nextShiftChange = 0;
    nextTime = shop.people == 0 ? Ticks.NEVER : 0;
  }

  /** It has always come when a run starts. */
  public long nextTime() {
    return nextTime;
  }

  /** Whether someone could start an operation at a centre now. */
  public boolean canStartAt(int centre) {
    return firstWithRoom(centre, true) != NONE;
  }

  /** Takes on a load that starts now, or that was under way when the run began. */
  public void take(Load timed, boolean startsNow, long now) {
    Tended load = byMachine[timed.machine()];
    load.leader = timed.leader();
    load.setupLeft = Math.min(timed.setup, timed.work());
    load.runLeft = timed.work() - load.setupLeft;
    if (startsNow) goOn(load, true, now);
    nextTime = Math.min(nextTime, load.nextChange);
  }

  /** Brings all loads up to now, passes work on, and gives each machine whose load has ended. */
  public void advance(long now, IntConsumer loadEnds) {
    boolean shiftsChange = nextShiftChange <= now;
    if (shiftsChange) readShifts(now);
    ended.clear();
    int paused = 0;
    for (Tended load : tended) {
      if (load.isWorking && (load.nextChange == now || (shiftsChange && load.person != NONE)))
        update(load, now);
      if (!load.isWorking && load.leader != NONE) paused++;
    }
    // Paused work goes on before any new work starts, and first the work that is due first.
    for (int last = NONE; paused > 0; paused--) {
      Tended first = firstPausedAfter(last);
      last = first.leader;
      goOn(first, first.setupLeft > 0, now);
    }
    nextTime = nextShiftChange;
    for (Tended load : tended) nextTime = Math.min(nextTime, load.nextChange);
    for (int i = 0; i < ended.size(); i++) loadEnds.accept(ended.get(i));
  }

  private void readShifts(long now) {
    nextShiftChange = Ticks.NEVER;
    for (int person = 0; person < shop.people; person++) {
      long back = resources.earliestStart(shop.machines + person, now);
      isOnShift[person] = back == now;
      nextShiftChange =
          Math.min(nextShiftChange, back > now ? back : resources.nextStop(shop.machines + person));
    }
  }

  private void update(Tended load, long now) {
    boolean wasSettingUp = load.setupLeft > 0;
    if (wasSettingUp) load.setupLeft -= now - load.since;
    else load.runLeft -= now - load.since;
    boolean isOver = load.setupLeft + load.runLeft == 0;
    boolean mustPause = isOver || resources.earliestStart(load.machine, now) > now;
    if (load.person != NONE) {
      int person = load.person;
      countAttention(load, wasSettingUp, now);
      boolean staysNeeded = !mustPause && needsSomeone(load);
      boolean stays = staysNeeded && isOnShift[person];
      if (wasSettingUp) isSettingUp[person] = stays && load.setupLeft > 0;
      if (!stays) {
        attentionTaken[person] -= attentionAt[load.centre];
        load.person = NONE;
        mustPause |= staysNeeded;
      }
    }
    if (!mustPause) {
      work(load, now);
      return;
    }
    load.isWorking = false;
    load.nextChange = Ticks.NEVER;
    if (isOver) {
      load.leader = NONE;
      ended.add(load.machine);
    }
  }

  private void goOn(Tended load, boolean needsFreeHands, long now) {
    long restart = resources.earliestStart(load.machine, now);
    load.nextChange = restart > now ? restart : Ticks.NEVER;
    if (restart > now) return;
    if (needsSomeone(load)) {
      load.person = firstWithRoom(load.centre, needsFreeHands);
      if (load.person == NONE) return;
      attentionTaken[load.person] += attentionAt[load.centre];
      isSettingUp[load.person] |= load.setupLeft > 0;
    }
    work(load, now);
  }

  private void work(Tended load, long now) {
    load.isWorking = true;
    load.since = now;
    load.nextChange =
        Math.min(
            now + (load.setupLeft > 0 ? load.setupLeft : load.runLeft),
            resources.nextStop(load.machine));
  }

  private boolean needsSomeone(Tended load) {
    return load.setupLeft > 0 || attentionAt[load.centre] > 0;
  }

  private int firstWithRoom(int centre, boolean needsFreeHands) {
    for (int person : shop.roster.peopleOf[centre]) {
      if (isOnShift[person]
          && !(needsFreeHands && isSettingUp[person])
          && attentionTaken[person] < WHOLE - SLACK
          && attentionTaken[person] + attentionAt[centre] <= WHOLE + SLACK) return person;
    }
    return NONE;
  }

  private Tended firstPausedAfter(int leader) {
    Tended first = null;
    for (Tended load : tended) {
      if (!load.isWorking && load.leader > leader && (first == null || load.leader < first.leader))
        first = load;
    }
    return requireNonNull(first);
  }

  private void countAttention(Tended load, boolean wasSettingUp, long now) {
    long ticks = Math.max(0, now - Math.max(load.since, shop.warmup));
    schedule.attentionGiven[load.person] +=
        (double) ticks * (wasSettingUp ? 1 : shop.roster.attention[load.centre]);
  }
}
