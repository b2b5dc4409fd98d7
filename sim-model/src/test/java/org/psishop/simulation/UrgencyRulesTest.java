package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psishop.policy.Policy;
import org.psishop.policy.Urgency;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;

/** Works through cases of the urgency policy that are clear under any sensible weights. */
class UrgencyRulesTest {
  private static final Shop ONE_MACHINE = Shop.of(List.of(HandWorked.product("A", "M")));

  @Test
  void anIdleMachineLeavesAnEarlyOrderOutAndTakesItLater() {
    assertThat(
            HandWorked.releases(
                    ONE_MACHINE, urgency(ONE_MACHINE, 1), new Order("1", "A", 0, 500, 2))
                .get(0))
        .isBetween(470.0, 498.0);
  }

  @Test
  void aLateOrderStaysOutUntilItsMachineIsFree() {
    assertThat(
            HandWorked.releases(
                ONE_MACHINE,
                urgency(ONE_MACHINE, 100),
                new Order("1", "A", 0, -50, 7),
                new Order("2", "A", 1, -50, 1)))
        .containsExactly(0.0, 7.0);
  }

  @Test
  void anUrgentUnreleasedOrderBeatsAnEarlyPartInside() {
    // What costs nothing to hold goes in as soon as it is looked at, and so is early.
    Shop shop =
        Shop.of(
            List.of(
                new Product("Early", List.of(Operation.of("N", 1), Operation.of("M", 1)), 0, 1),
                HandWorked.product("A", "M")));
    Order early = new Order("1", "Early", 0, 500, 1);
    double reachesM = HandWorked.releases(shop, urgency(shop, 1), early).get(0) + 1;

    List<Trace.OrderTrace> run =
        HandWorked.run(shop, urgency(shop, 1), early, new Order("2", "A", reachesM, 0, 1));

    assertThat(run.get(1).release()).isEqualTo(reachesM);
    assertThat(run.get(0).steps().get(1).start()).isEqualTo(reachesM + 1);
  }

  @Test
  void underReleaseTimesOrdersGoInOnlyThenAndTogether() {
    Shop shop = ONE_MACHINE.withReleaseTimes(ReleaseTimes.every(10));

    List<Double> releases =
        HandWorked.releases(
            shop,
            urgency(shop, 1),
            new Order("1", "A", 1, 0, 2),
            new Order("2", "A", 3, 0, 2),
            new Order("3", "A", 3, 505, 2));

    assertThat(releases).startsWith(10.0, 10.0);
    assertThat(releases.get(2)).isIn(480.0, 490.0, 500.0);
  }

  @Test
  void aMachineLooksWhenItsShiftStarts() {
    Shop shop =
        new Shop(
            ONE_MACHINE.products(),
            List.of(new WorkCentre("M", 1, RandomCase.weekdays(8, 16), 0, 0, 0)),
            ShopCalendar.weekly(Unit.HOUR, WeeklyHours.ALWAYS),
            ReleaseTimes.ANY_MOMENT);

    assertThat(HandWorked.releases(shop, urgency(shop, 24), new Order("1", "A", 0, -50, 1)))
        .containsExactly(8.0);
  }

  private static Policy urgency(Shop shop, double reviewEvery) {
    return Policy.onArrival(shop.products().size())
        .withUrgency(
            new Urgency(
                Map.of(), 1, reviewEvery, Collections.nCopies(shop.machines().size(), 0.8)));
  }
}
