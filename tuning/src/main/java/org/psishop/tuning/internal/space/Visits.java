package org.psishop.tuning.internal.space;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Batch;
import org.psishop.shop.Operation;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;

/**
 * Works out how often each work centre is visited, and for how long. Where a step has alternatives,
 * its orders are shared out so that loads even out, as they do when parts take the shortest queue.
 */
final class Visits {
  private static final int BALANCING_ROUNDS = 60;

  /** Describes one way to do one step of one lot. */
  static final class Visit {
    final Operation operation;
    final int centre;
    final String family;
    final double quantity;

    /** The planned time of one pass, or of one load. */
    final double duration;

    /** The part of a full load that it takes up, or 1 where there are no batches. */
    final double shareOfLoad;

    /** The share of its product's orders that come this way, and their number per time unit. */
    double share;

    final double productRate;

    private Visit(
        Operation operation,
        int centre,
        WorkCentre machines,
        ProductMix mix,
        ProductMix.Lot lot,
        int choices) {
      this.operation = operation;
      this.centre = centre;
      family = operation.family().isEmpty() ? mix.demand().product() : operation.family();
      quantity = lot.quantity();
      duration = machines.duration(operation, quantity);
      shareOfLoad = shareOfLoad(machines.batch(), quantity, mix.lots().size() == 1);
      share = lot.share() / choices;
      productRate = mix.demand().rate();
    }

    /** Per order of its product, rework included. */
    double passes() {
      return share / (1 - operation.rework());
    }

    /** How often a machine starts for it, if loads are full. */
    double startRate() {
      return productRate * passes() * shareOfLoad;
    }

    /** Lots of one size may leave room in a load. Lots of many sizes fill each other's gaps. */
    private static double shareOfLoad(
        @Nullable Batch batch, double quantity, boolean allLotsAlike) {
      if (batch == null || quantity >= batch.size()) return 1;
      return allLotsAlike
          ? 1 / Math.floor(batch.size() / quantity + 1e-9)
          : quantity / batch.size();
    }
  }

  final List<List<Visit>> byProduct = new ArrayList<>();
  final List<List<Visit>> byCentre;

  /** By product: the time of an order's outside steps. */
  final double[] outside;

  private final List<List<Visit>> stepsWithAlternatives = new ArrayList<>();

  Visits(Shop shop, List<ProductMix> mixes, double[] capacity) {
    Map<String, Integer> centreIndex = shop.machineIndex();
    byCentre = Stream.<List<Visit>>generate(ArrayList::new).limit(capacity.length).toList();
    outside = new double[mixes.size()];
    for (ProductMix mix : mixes) {
      List<Visit> own = new ArrayList<>();
      for (ProductMix.Lot lot : mix.lots()) {
        for (Operation step : lot.route()) {
          if (step.isOutside()) {
            outside[byProduct.size()] += lot.share() * step.waitAfter();
            continue;
          }
          List<Visit> choices = new ArrayList<>();
          for (Operation choice : step.choices()) {
            int centre = requireNonNull(centreIndex.get(choice.machine()));
            choices.add(
                new Visit(
                    choice,
                    centre,
                    shop.machines().get(centre),
                    mix,
                    lot,
                    1 + step.alternatives().size()));
          }
          own.addAll(choices);
          if (choices.size() > 1) stepsWithAlternatives.add(choices);
        }
      }
      own.forEach(visit -> byCentre.get(visit.centre).add(visit));
      byProduct.add(own);
    }
    if (!stepsWithAlternatives.isEmpty()) balance(capacity);
  }

  /**
   * Each step in turn moves orders from its most loaded centre to its least, until the two are
   * level.
   */
  private void balance(double[] capacity) {
    ToDoubleFunction<Visit> loadPerShare =
        visit ->
            visit.productRate
                * visit.shareOfLoad
                * visit.duration
                / (1 - visit.operation.rework())
                / capacity[visit.centre];
    double[] load =
        byCentre.stream()
            .mapToDouble(
                visits ->
                    visits.stream()
                        .mapToDouble(visit -> visit.share * loadPerShare.applyAsDouble(visit))
                        .sum())
            .toArray();
    Comparator<Visit> byLoad = Comparator.comparingDouble(visit -> load[visit.centre]);
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      for (List<Visit> choices : stepsWithAlternatives) {
        Visit from = choices.stream().filter(visit -> visit.share > 0).max(byLoad).orElseThrow();
        Visit to = Collections.min(choices, byLoad);
        double relief = loadPerShare.applyAsDouble(from);
        double burden = loadPerShare.applyAsDouble(to);
        if (relief + burden == 0) continue;
        double moved =
            Math.min(from.share, (load[from.centre] - load[to.centre]) / (relief + burden));
        from.share -= moved;
        to.share += moved;
        load[from.centre] -= moved * relief;
        load[to.centre] += moved * burden;
      }
    }
  }
}
