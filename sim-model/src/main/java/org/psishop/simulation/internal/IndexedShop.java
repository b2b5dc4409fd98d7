package org.psishop.simulation.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;

/**
 * Numbers a shop's products, work centres and machines, and gives its time window in ticks, so that
 * the engines can work on arrays.
 */
public final class IndexedShop {
  /** The kernel packs a machine and a tick into one long. */
  private static final int MOST_MACHINES = 1 << 15;

  /** In ticks. */
  public static final long LONGEST_HORIZON = Ticks.NEVER / 4;

  public final Shop definition;
  public final Ticks ticks;
  public final long warmup;
  public final long horizon;
  public final int products;
  public final int centres;
  public final int machines;

  /** The work centre of each step of each product. */
  public final int[][] route;

  /**
   * Centre {@code c} has the machines from {@code firstMachine[c]} up to {@code firstMachine[c +
   * 1]}.
   */
  public final int[] firstMachine;

  public final int[] centreOfMachine;
  public final double[] holdingCost;
  public final double[] backlogCost;

  private final Map<String, Integer> productIndex;
  private final Operation[][] operations;

  public IndexedShop(Shop shop, Ticks ticks, double warmup, double horizon) {
    definition = shop;
    this.ticks = ticks;
    this.warmup = ticks.of(warmup);
    this.horizon = ticks.of(horizon);
    if (!(warmup >= 0) || this.warmup >= this.horizon)
      throw new IllegalArgumentException(
          "the warm-up must be 0 or more, and shorter than the horizon");
    if (this.horizon >= LONGEST_HORIZON)
      throw new IllegalArgumentException("the horizon is too long for the precision of the times");
    products = shop.products().size();
    centres = shop.machines().size();
    productIndex = shop.productIndex();
    Map<String, Integer> centreIndex = shop.machineIndex();
    operations =
        shop.products().stream()
            .map(product -> product.route().toArray(Operation[]::new))
            .toArray(Operation[][]::new);
    route =
        Stream.of(operations)
            .map(
                steps ->
                    Stream.of(steps).map(Operation::machine).mapToInt(centreIndex::get).toArray())
            .toArray(int[][]::new);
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
  }

  public int product(String name) {
    Integer index = productIndex.get(name);
    if (index == null) throw new IllegalArgumentException("unknown product " + name);
    return index;
  }

  /** The planned duration of one step for a lot: at least one tick. */
  public long plannedTime(int product, int step, double quantity) {
    return Math.max(1, ticks.of(operations[product][step].duration(quantity)));
  }
}
