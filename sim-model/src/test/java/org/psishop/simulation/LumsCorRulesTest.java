package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.shop.Order;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;

/** Works through each rule of LUMS COR, and of its usual partner modd. */
class LumsCorRulesTest {
  private static final Shop SHOP =
      Shop.of(
          List.of(
              HandWorked.product("M", "M"),
              HandWorked.product("N", "N"),
              HandWorked.product("MN", "M", "N")));

  @Test
  void ordersGoInUpToTheNormAndOneThatDoesNotFitBlocksNoOther() {
    assertThat(
            HandWorked.releases(
                SHOP,
                lumsCor(10, 5, 0),
                order("M", 0, 50, 5),
                order("M", 0, 51, 6),
                order("M", 0, 52, 4),
                order("M", 1, 53, 1)))
        .containsExactly(0.0, 5.0, 0.0, 15.0);
  }

  @Test
  void aSecondStepCountsHalf() {
    Order atN = order("N", 0, 50, 7);
    Order atM = order("M", 0, 50, 1);

    assertThat(HandWorked.releases(SHOP, lumsCor(10, 100, 0), atN, atM, order("MN", 0, 60, 6)))
        .endsWith(0.0);
    assertThat(HandWorked.releases(SHOP, lumsCor(10, 100, 0), atN, atM, order("MN", 0, 60, 7)))
        .endsWith(1.0);
  }

  @Test
  void aMachineThatRunsDryTakesOneOrderWhateverTheNorm() {
    assertThat(
            HandWorked.releases(
                SHOP,
                lumsCor(1, 100, 0),
                order("M", 2, 50, 5),
                order("M", 3, 70, 5),
                order("M", 4, 60, 5)))
        .containsExactly(2.0, 12.0, 7.0);
  }

  @Test
  void theStepAllowancePutsALongRouteFirst() {
    Order[] orders = {order("M", 0, 50, 2), order("MN", 0, 52, 2)};

    assertThat(HandWorked.releases(SHOP, lumsCor(2, 100, 0), orders)).containsExactly(0.0, 2.0);
    assertThat(HandWorked.releases(SHOP, lumsCor(2, 100, 3), orders)).containsExactly(2.0, 0.0);
  }

  @Test
  void underReleaseTimesADryMachineWaitsForThem() {
    assertThat(
            HandWorked.releases(
                SHOP.withReleaseTimes(ReleaseTimes.every(10)),
                lumsCor(1, 3, 0),
                order("M", 2, 50, 5),
                order("M", 3, 60, 5)))
        .containsExactly(10.0, 20.0);
  }

  @Test
  void moddGoesByOperationDueDateUntilPartsAreLateAndThenByTime() {
    Policy modd = Policy.onArrival(3).withDispatch(DispatchRule.named("modd"));

    assertThat(HandWorked.run(SHOP, modd, order("M", 0, 30, 1), order("MN", 0, 40, 4)))
        .extracting(own -> own.steps().get(0).start())
        .containsExactly(4.0, 0.0);
    assertThat(HandWorked.run(SHOP, modd, order("M", 0, 1, 5), order("M", 0, 2, 3)))
        .extracting(own -> own.steps().get(0).start())
        .containsExactly(3.0, 0.0);
  }

  private static Order order(String product, double arrival, double due, double lot) {
    return new Order(product + due, product, arrival, due, lot);
  }

  private static Policy lumsCor(double norm, double period, double stepAllowance) {
    return Policy.onArrival(3).withLumsCor(new LumsCor(norm, period, stepAllowance));
  }
}
