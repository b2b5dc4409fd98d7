package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.model.Feature;

/** Keeps a new setting from slipping through the kernel's short cut unseen. */
class FeatureTest {
  /** What the paper's shop has already, and what no engine looks at. */
  private static final Set<String> PLAIN =
      Set.of(
          "Shop.products",
          "Shop.machines",
          "Shop.calendar",
          "Product.name",
          "Product.route",
          "Product.holdingCost",
          "Product.backlogCost",
          "Operation.machine",
          "Operation.time",
          "Operation.perCycle",
          "WorkCentre.name",
          "Order.id",
          "Order.product",
          "Order.arrival",
          "Order.due",
          "Order.quantity",
          "Policy.products",
          "ProductSettings.wipCap",
          "ProductSettings.releaseLead");

  private static final Map<String, Feature> BEYOND =
      Map.ofEntries(
          Map.entry("Shop.releaseTimes", Feature.RELEASE_TIMES),
          Map.entry("Shop.crews", Feature.CREWS),
          Map.entry("Shop.ownRoutes", Feature.OWN_ROUTES),
          Map.entry("Shop.plant", Feature.PEOPLE),
          Map.entry("Operation.calendarDays", Feature.WAITS),
          Map.entry("Operation.waitAfter", Feature.WAITS),
          Map.entry("Operation.family", Feature.CHANGEOVERS),
          Map.entry("Operation.rework", Feature.REWORK),
          Map.entry("Operation.alternatives", Feature.ALTERNATIVES),
          Map.entry("WorkCentre.timeDistribution", Feature.VARYING_TIMES),
          Map.entry("WorkCentre.batch", Feature.BATCHES),
          Map.entry("WorkCentre.staffing", Feature.CREWS),
          Map.entry("WorkCentre.changeovers", Feature.CHANGEOVERS),
          Map.entry("Operation.setup", Feature.SETUP_TIMES),
          Map.entry("WorkCentre.count", Feature.PARALLEL_MACHINES),
          Map.entry("WorkCentre.hours", Feature.MACHINE_SHIFTS),
          Map.entry("WorkCentre.mtbf", Feature.BREAKDOWNS),
          Map.entry("WorkCentre.mttr", Feature.BREAKDOWNS),
          Map.entry("WorkCentre.timeCv", Feature.VARYING_TIMES),
          Map.entry("Policy.workloadLimits", Feature.WORKLOAD_LIMITS),
          Map.entry("Policy.shopCap", Feature.SHOP_CAP),
          Map.entry("Policy.urgency", Feature.URGENCY),
          Map.entry("Policy.lumsCor", Feature.LUMS_COR),
          Map.entry("Policy.dispatch", Feature.OTHER_DISPATCH_RULE),
          Map.entry("ProductSettings.releaseOffset", Feature.RELEASE_OFFSETS),
          Map.entry("ProductSettings.dispatchOffset", Feature.DISPATCH_OFFSETS));

  @Test
  void everySettingIsPlainOrAFeature() {
    assertThat(
            Stream.of(
                    Shop.class,
                    Product.class,
                    Operation.class,
                    WorkCentre.class,
                    Order.class,
                    Policy.class,
                    ProductSettings.class)
                .flatMap(
                    type ->
                        Stream.of(type.getRecordComponents())
                            .map(part -> type.getSimpleName() + "." + part.getName())))
        .allMatch(name -> PLAIN.contains(name) || BEYOND.containsKey(name));
  }

  @ParameterizedTest
  @EnumSource(Feature.class)
  void theRandomCasesComeWithAndWithoutEachFeature(Feature feature) {
    assertThat(
            LongStream.range(0, 40)
                .map(seed -> seed * 7919)
                .boxed()
                .flatMap(
                    seed ->
                        Stream.concat(
                            Stream.of(RandomCase.paper(seed)),
                            Stream.of(RandomControl.values())
                                .map(
                                    control ->
                                        control.over(
                                            RandomCase.floor(seed, true).withPeople(seed), seed))))
                .map(given -> feature.isUsedBy(given.shop()) || feature.isUsedBy(given.policy())))
        .contains(true, false);
  }
}
