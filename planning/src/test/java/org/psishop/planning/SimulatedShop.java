package org.psishop.planning;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.stream.Stream;
import org.psishop.files.Scenarios;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ReleaseTimes;
import org.psishop.study.Study;

/** Lists the synthetic shops on which plans and quotes are set beside what came. */
enum SimulatedShop {
  EXAMPLE_2_TUNED,
  PLANT,
  WORKSHOP,
  PLANT_UNDER_URGENCY,
  PLANT_UNDER_FIFO,
  PLANT_WITH_A_DAILY_LIST,
  EXAMPLE_2_ON_ARRIVAL;

  Scenario scenario() {
    return switch (this) {
      case EXAMPLE_2_TUNED, EXAMPLE_2_ON_ARRIVAL -> {
        Scenario example = Scenarios.load("example-2");
        yield example.withDemand(example.demand().scaledBy(0.85));
      }
      case PLANT, PLANT_UNDER_URGENCY -> Scenarios.load("plant");
      case WORKSHOP -> Scenarios.load("workshop");
      case PLANT_UNDER_FIFO -> Scenarios.load("plant").withDispatch(DispatchRule.named("fifo"));
      case PLANT_WITH_A_DAILY_LIST -> {
        Scenario plant = Scenarios.load("plant");
        yield plant.withShop(
            plant
                .shop()
                .withReleaseTimes(
                    ReleaseTimes.at(
                        Stream.of(DayOfWeek.values())
                            .limit(5)
                            .map(day -> new ReleaseTimes.ClockTime(day, LocalTime.of(6, 0)))
                            .toList())));
      }
    };
  }

  Policy policy(Scenario scenario) {
    return switch (this) {
      case EXAMPLE_2_TUNED -> Study.of(scenario).threads(1).budget(2_000).tune().policy();
      case PLANT_UNDER_URGENCY -> Study.of(scenario).untunedUrgency();
      default -> scenario.baseline();
    };
  }

  /** A whole time after the shop has filled, which falls on every hour of the week in turn. */
  static double moment(int snapshot) {
    return 800 + snapshot * 37 % 160;
  }
}
