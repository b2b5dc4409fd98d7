package org.psishop.simulation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.psishop.shop.Batch;
import org.psishop.shop.Changeover;
import org.psishop.shop.Crew;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.Staffing;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.model.Feature;

/** Adds each feature of the full floor to two shops in three. */
final class RandomFloor {
  private static final List<String> FAMILIES = List.of("", "red", "blue");

  private final Shop base;
  private final Random random;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  RandomFloor(Shop base, Random random) {
    this.base = base;
    this.random = random;
    for (Feature feature : EnumSet.range(Feature.OWN_ROUTES, Feature.CREWS)) {
      if (random.nextInt(3) > 0) features.add(feature);
    }
  }

  Shop shop(List<Order> orders) {
    return new Shop(
        base.products().stream()
            .map(
                own ->
                    new Product(
                        own.name(), route(own.route()), own.holdingCost(), own.backlogCost()))
            .toList(),
        base.machines().stream().map(this::centre).toList(),
        base.calendar(),
        base.releaseTimes(),
        List.of(new Crew("One", 1), new Crew("Some", 1 + random.nextInt(3))),
        OwnRoutes.of(
            orders.stream()
                .filter(order -> sometimes(Feature.OWN_ROUTES))
                .map(
                    order ->
                        OwnRoute.of(
                            order,
                            route(
                                Stream.generate(this::operation)
                                    .limit(1 + random.nextInt(3))
                                    .toList())))
                .toList()));
  }

  private List<Operation> route(List<Operation> plain) {
    List<Operation> route = new ArrayList<>();
    for (Operation step : plain) {
      if (sometimes(Feature.WAITS) && random.nextBoolean())
        route.add(Operation.outside(1 + random.nextInt(6)));
      int others = sometimes(Feature.ALTERNATIVES) ? 1 + random.nextInt(2) : 0;
      route.add(
          detailed(step)
              .withAlternatives(
                  Stream.generate(() -> detailed(operation())).limit(others).toList()));
    }
    return route;
  }

  private Operation operation() {
    return new Operation(any(base.machines()).name(), 1 + random.nextInt(3), random.nextInt(3));
  }

  private Operation detailed(Operation operation) {
    return operation
        .withFamily(any(FAMILIES))
        .withWaitAfter(sometimes(Feature.WAITS) ? 1 + random.nextInt(5) : 0)
        .withRework(sometimes(Feature.REWORK) ? 0.4 : 0);
  }

  private WorkCentre centre(WorkCentre plain) {
    WorkCentre centre = plain.withCount(1 + random.nextInt(3));
    TimeDistribution distribution = any(List.of(TimeDistribution.values()));
    if (plain.timeCv() > 0)
      centre =
          centre.withTimeDistribution(
              distribution, distribution == TimeDistribution.EXPONENTIAL ? 1 : 0.4);
    if (sometimes(Feature.BATCHES)) {
      int size = 2 + random.nextInt(7);
      centre =
          centre.withBatch(
              new Batch(
                  size,
                  random.nextInt(size + 1),
                  random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(12)));
    }
    if (sometimes(Feature.CREWS))
      centre =
          centre.withStaffing(
              new Staffing(any(List.of("One", "Some")), any(List.of(Staffing.Attended.values()))));
    if (!sometimes(Feature.CHANGEOVERS)) return centre;
    return centre.withChangeovers(
        FAMILIES.stream()
            .flatMap(
                from -> FAMILIES.stream().map(to -> new Changeover(from, to, random.nextInt(5))))
            .filter(row -> random.nextBoolean())
            .toList());
  }

  private boolean sometimes(Feature feature) {
    return features.contains(feature) && random.nextBoolean();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
