package org.psishop.planning;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.files.Scenarios;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Person;
import org.psishop.shop.Plant;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.WeeklyHours;
import org.psishop.study.Study;

/** Lists the synthetic shops on which plans and quotes are set beside what came. */
enum SimulatedShop {
  EXAMPLE_2_TUNED,
  PLANT,
  WORKSHOP,
  WORKSHOP_WITH_PEOPLE,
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
      case WORKSHOP_WITH_PEOPLE -> {
        Scenario workshop = Scenarios.load("workshop");
        List<String> machines = List.of("Saw", "Grinder", "Paint");
        List<Person> people =
            List.of(
                new Person("Early", machines, shift(6, 14)),
                new Person("Day", machines, shift(8, 16)),
                new Person("Late", machines, shift(14, 22)));
        yield workshop.withShop(
            workshop
                .shop()
                .withPlant(
                    Plant.NONE
                        .withPeople(people)
                        .withAttention(Map.of("Saw", 0.25, "Grinder", 0.25, "Paint", 0.5))));
      }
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

  private static WeeklyHours shift(int from, int to) {
    return new WeeklyHours(
        Stream.of(DayOfWeek.values())
            .limit(5)
            .map(day -> new WeeklyHours.Shift(day, 3600 * from, 3600 * to))
            .toList());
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
