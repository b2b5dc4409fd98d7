package org.psishop.simulation.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Batch;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.Staffing;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Roster;

/**
 * Numbers a shop's products, work centres and machines, and gives its time window in ticks, so that
 * the engines can work on arrays.
 */
public final class IndexedShop {
  /** The kernel packs a machine and a tick into one long. */
  private static final int MOST_MACHINES = 1 << 15;

  private static final String BAD_WARMUP =
      "the warm-up must be 0 or more, and shorter than the horizon";

  /** In place of a crew: the work centre needs none. */
  public static final int NO_CREW = -1;

  /** In ticks. */
  public static final long LONGEST_HORIZON = Ticks.NEVER / 4;

  public final Shop definition;
  public final Ticks ticks;
  public final long warmup;
  public final long horizon;
  public final int products;
  public final int centres;
  public final int machines;

  public final RouteTable routes;
  public final Roster roster;

  /** How many are on the roster. */
  public final int people;

  /**
   * Centre {@code c} has the machines from {@code firstMachine[c]} up to {@code firstMachine[c +
   * 1]}.
   */
  public final int[] firstMachine;

  public final int[] centreOfMachine;
  public final double[] holdingCost;
  public final double[] backlogCost;

  // By work centre.
  public final int[] crewOf;
  public final @Nullable Staffing[] staffing;
  public final @Nullable Batch[] batch;
  public final @Nullable ChangeoverTimes[] changeovers;

  /**
   * Whether a centre has no batches, crew or changeovers, so that any idle machine starts one part.
   */
  public final boolean[] isPlain;

  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  private final boolean hasFloorDetail;

  /** By row of the routes: its planned time for one unit, which is the lot of most orders. */
  private final long[] plannedForOne;

  public IndexedShop(Shop shop, Ticks ticks, double warmup, double horizon) {
    definition = shop;
    this.ticks = ticks;
    this.warmup = ticks.of(warmup);
    if (!(warmup >= 0)) throw new IllegalArgumentException(BAD_WARMUP);
    this.horizon = checkedHorizon(horizon);
    products = shop.products().size();
    centres = shop.machines().size();
    routes = new RouteTable(shop, ticks);
    roster = new Roster(shop);
    people = roster.people.size();
    Stream.of(Feature.values()).filter(feature -> feature.isUsedBy(shop)).forEach(features::add);
    holdingCost = shop.products().stream().mapToDouble(Product::holdingCost).toArray();
    backlogCost = shop.products().stream().mapToDouble(Product::backlogCost).toArray();
    firstMachine = new int[centres + 1];
    for (int c = 0; c < centres; c++)
      firstMachine[c + 1] = firstMachine[c] + shop.machines().get(c).count();
    machines = firstMachine[centres];
    if (machines > MOST_MACHINES)
      throw new IllegalArgumentException("a shop can have at most " + MOST_MACHINES + " machines");
    centreOfMachine = new int[machines];
    for (int c = 0; c < centres; c++)
      Arrays.fill(centreOfMachine, firstMachine[c], firstMachine[c + 1], c);

    crewOf = new int[centres];
    staffing = new Staffing[centres];
    batch = new Batch[centres];
    changeovers = new ChangeoverTimes[centres];
    isPlain = new boolean[centres];
    Map<String, Integer> crewIndex = shop.crewIndex();
    for (int c = 0; c < centres; c++) {
      WorkCentre centre = shop.machines().get(c);
      crewOf[c] =
          centre.staffing() == null || roster.tends(c)
              ? NO_CREW
              : requireNonNull(crewIndex.get(centre.staffing().crew()));
      staffing[c] = roster.tends(c) ? null : centre.staffing();
      batch[c] = centre.batch();
      if (!centre.changeovers().isEmpty())
        changeovers[c] = new ChangeoverTimes(centre.changeovers(), routes.families, ticks);
      isPlain[c] =
          crewOf[c] == NO_CREW && !roster.tends(c) && batch[c] == null && changeovers[c] == null;
    }
    hasFloorDetail =
        !Collections.disjoint(features, EnumSet.range(Feature.OWN_ROUTES, Feature.PEOPLE));
    plannedForOne = new long[routes.centre.length];
    for (int row = 0; row < plannedForOne.length; row++) plannedForOne[row] = timeForLot(row, 1);
  }

  private IndexedShop(IndexedShop other, double horizon) {
    this.horizon = other.checkedHorizon(horizon);
    definition = other.definition;
    ticks = other.ticks;
    warmup = other.warmup;
    products = other.products;
    centres = other.centres;
    machines = other.machines;
    routes = other.routes;
    roster = other.roster;
    people = other.people;
    firstMachine = other.firstMachine;
    centreOfMachine = other.centreOfMachine;
    holdingCost = other.holdingCost;
    backlogCost = other.backlogCost;
    crewOf = other.crewOf;
    staffing = other.staffing;
    batch = other.batch;
    changeovers = other.changeovers;
    isPlain = other.isPlain;
    features.addAll(other.features);
    hasFloorDetail = other.hasFloorDetail;
    plannedForOne = other.plannedForOne;
  }

  /**
   * The same up to another horizon. It shares all tables, which for a large shop take long to make.
   */
  public IndexedShop upTo(double other) {
    return new IndexedShop(this, other);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Whether a part's time in the shop can go to more than operations and queues for machines. */
  public boolean hasFloorDetail() {
    return hasFloorDetail;
  }

  public boolean takesBatches(int centre) {
    return batch[centre] != null;
  }

  /** The work centres that a crew runs. */
  public int[] centresOf(int crew) {
    return IntStream.range(0, centres).filter(centre -> crewOf[centre] == crew).toArray();
  }

  /**
   * The planned duration of a row of the routes for a lot: at least one tick, unless it is outside.
   */
  public long plannedTime(int row, double quantity) {
    return quantity == 1 ? plannedForOne[row] : timeForLot(row, quantity);
  }

  private long checkedHorizon(double time) {
    if (warmup >= ticks.of(time)) throw new IllegalArgumentException(BAD_WARMUP);
    if (ticks.of(time) >= LONGEST_HORIZON)
      throw new IllegalArgumentException("the horizon is too long for the precision of the times");
    return ticks.of(time);
  }

  private long timeForLot(int row, double quantity) {
    if (routes.centre[row] == RouteTable.OUTSIDE) return 0;
    Batch loads = batch[routes.centre[row]];
    return Math.max(
        1,
        ticks.of(
            routes.operation[row].duration(loads == null ? quantity : loads.loadsFor(quantity))));
  }
}
