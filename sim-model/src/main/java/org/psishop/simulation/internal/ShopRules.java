package org.psishop.simulation.internal;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.LumsCorControl;
import org.psishop.simulation.internal.release.Release;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Batches;
import org.psishop.simulation.internal.rules.Components;
import org.psishop.simulation.internal.rules.Durations;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Resources;
import org.psishop.simulation.internal.rules.Routing;
import org.psishop.simulation.internal.rules.Staff;
import org.psishop.simulation.internal.rules.Starts;
import org.psishop.simulation.internal.rules.WorkAhead;
import org.psishop.simulation.internal.urgency.UrgencyControl;

/**
 * Gathers the rules that both engines follow, one class for each concern. An engine only keeps the
 * time and the queues. It asks these for every decision, and tells this class what has happened.
 * One thread reuses it from run to run.
 */
public final class ShopRules {
  public final Schedule schedule = new Schedule();
  public final Routing routing;
  public final Durations durations;
  public final Resources resources;
  public final Batches batches;
  public final Starts starts;
  public final Staff staff;
  public final Components components = new Components();
  public final Release release;

  private final IndexedShop shop;
  private final WorkAhead ahead;
  private final boolean choosesMachines;
  private final boolean formsLoads;
  private boolean isReplay;

  // Made when a policy first needs them.
  private @Nullable UrgencyControl urgency;
  private @Nullable LumsCorControl lumsCor;

  private @Nullable ReleaseControl control;

  public ShopRules(IndexedShop shop) {
    this.shop = shop;
    resources = new Resources(shop);
    staff = new Staff(shop, resources, schedule);
    ahead = new WorkAhead(shop, resources);
    choosesMachines = shop.has(Feature.ALTERNATIVES);
    formsLoads = shop.has(Feature.BATCHES);
    routing = new Routing(shop, ahead);
    durations = new Durations(shop);
    batches = new Batches(shop, schedule);
    starts = new Starts(shop, durations, batches);
    release = new Release(shop, routing, durations, schedule);
  }

  /**
   * Prepares a run, with nothing inside the shop. The engine resets as much of the schedule as it
   * fills.
   */
  public void reset(OrderBook book, Policy policy) {
    isReplay = book.isReplay;
    ahead.reset(book);
    staff.reset();
    components.reset(book);
    routing.reset(book);
    durations.reset(book);
    resources.reset(book);
    batches.reset(book);
    release.reset(book, policy);
    control = controlFor(policy);
    if (control != null) control.reset(book, policy);
    release.reportTo(control);
  }

  /** Null unless the run's policy releases by what happens on the floor. */
  public @Nullable ReleaseControl control() {
    return control;
  }

  /** The rule by which machines choose their parts in this run. */
  public DispatchRule dispatchRule(Policy policy) {
    return control instanceof DispatchRule own ? own : policy.dispatch();
  }

  /**
   * Sends a part that is ready for a step to a queue, and gives the operation that it waits for.
   */
  public int route(int step, long now) {
    int operation = routing.isStraight() ? step : routing.choose(step, now);
    if (!routing.isStraight()) release.routed(step, operation);
    if (control != null) control.routed(step);
    join(operation, now);
    return operation;
  }

  /** Starts an outside step, which needs no queue. The wait after it is all that it takes. */
  public void sendOutside(int operation, long now) {
    schedule.queued[operation] = now;
    schedule.start[operation] = now;
    schedule.end[operation] = now;
  }

  /** Whether someone could start an operation at a centre, or it needs nobody. */
  public boolean isStaffed(int centre) {
    return shop.roster.tends(centre) ? staff.canStartAt(centre) : resources.isStaffed(centre);
  }

  /** Times a load that leaves its queue, and takes a crew member if it needs one. */
  public void start(Load load, long now) {
    durations.time(load, durations.changeover(load.machine(), load.leader()));
    begin(load, now);
  }

  /**
   * The same for one part at a plain centre, which is most starts and needs no load. Gives its
   * duration.
   */
  public long startAlone(int operation, int centre, int machine, long now) {
    long planned = durations.planned(operation);
    schedule.start[operation] = now;
    schedule.machine[operation] = machine;
    if (choosesMachines) {
      ahead.addToQueue(centre, -planned);
      ahead.expectEnd(machine, now + planned);
    }
    if (release.workloads.areLimited()) release.workloads.start(machine, now + planned, planned);
    if (control != null) {
      control.machineStarts(machine);
      control.started(operation, machine, now);
    }
    return durations.actual(operation);
  }

  public void operationEnds(int operation, long now) {
    schedule.end[operation] = now;
    if (control != null) control.ended(operation);
  }

  public void crewMemberLeaves(int leader, long now) {
    schedule.attendedUntil[leader] = now;
    resources.returnCrewMember(routing.centreOf(leader));
  }

  /**
   * Tells whether a machine's finishing early brought its centre back within its workload limit.
   */
  public boolean machineFinishes(int machine) {
    if (choosesMachines) ahead.expectEnd(machine, 0);
    if (control != null) control.machineFinishes(machine);
    return release.workloads.end(machine);
  }

  /** Gives the order that only waited for this component, or {@link Components#NONE}. */
  public int finish(int order, long now) {
    schedule.finish[order] = now;
    release.finished();
    if (control != null) control.countInProcess(order, -1);
    int parent = components.finish(order);
    if (parent == Components.NONE) return parent;
    release.componentsFinished(parent, now);
    if (control != null) control.componentsFinished(parent);
    return parent;
  }

  /**
   * At the end of a replay, lets loads below their minimum start in this tick, if nothing else can
   * happen. Tells whether it did, so that the engine dispatches again.
   */
  public boolean liftMinimumAtStandstill(long now) {
    boolean standstill =
        isReplay
            && batches.stuck() > 0
            && batches.stuck() == release.inProcess()
            && release.hasNothingToCome(now);
    if (standstill) batches.liftMinimum(now);
    return standstill;
  }

  void join(int operation, long since) {
    int centre = routing.centreOf(operation);
    schedule.queued[operation] = since;
    if (choosesMachines) ahead.addToQueue(centre, durations.planned(operation));
    if (formsLoads && shop.takesBatches(centre)) batches.count(operation, 1);
    if (control != null) control.queued(operation);
  }

  /** Records a load that has been timed. It may have started before the run did. */
  void begin(Load load, long startedAt) {
    int machine = load.machine();
    int centre = shop.centreOfMachine[machine];
    for (int i = 0; i < load.size(); i++) {
      int operation = load.operation(i);
      schedule.start[operation] = startedAt;
      schedule.machine[operation] = machine;
      if (control != null) control.started(operation, machine, startedAt);
      if (choosesMachines) ahead.addToQueue(centre, -durations.planned(operation));
    }
    if (control != null) control.machineStarts(machine);
    if (choosesMachines) ahead.expectEnd(machine, startedAt + load.planned);
    release.started(load, startedAt);
    if (!shop.isPlain[centre]) beginInDetail(load, centre, startedAt);
  }

  private void beginInDetail(Load load, int centre, long startedAt) {
    for (int i = 0; i < load.size(); i++) {
      int operation = load.operation(i);
      schedule.leader[operation] = load.leader();
      schedule.changeover[operation] = load.changeover;
      if (shop.takesBatches(centre)) batches.count(operation, -1);
    }
    durations.setUpFor(load.machine(), routing.familyOf(load.leader()));
    schedule.attendedUntil[load.leader()] = load.attended > 0 ? Ticks.NEVER : startedAt;
    if (load.attended > 0) resources.takeCrewMember(centre);
  }

  private @Nullable ReleaseControl controlFor(Policy policy) {
    if (policy.urgency() != null) {
      if (urgency == null) urgency = new UrgencyControl(shop, release, resources);
      return urgency;
    }
    if (policy.lumsCor() == null) return null;
    if (lumsCor == null) lumsCor = new LumsCorControl(shop, release, resources);
    return lumsCor;
  }
}
