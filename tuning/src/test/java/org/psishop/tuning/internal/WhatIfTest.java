package org.psishop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.WorkCentre;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.SimulateResult;

class WhatIfTest {
  private static final Scenario SHOP = Shops.bracketsAndHousings();
  private static final ShopChange SECOND_MILL = new ShopChange(1, Map.of("Mill", 2));
  private static final WhatIf.Named ON_ARRIVAL = new WhatIf.Named("arrival", SHOP.baseline());

  @Test
  void aChangeOfMachinesLeavesTheRestOfTheShop() {
    Scenario daily = SHOP.withShop(SHOP.shop().withReleaseTimes(ReleaseTimes.every(16)));
    Scenario changed = SECOND_MILL.applyTo(daily);

    assertThat(changed.shop().machines())
        .extracting(WorkCentre::name, WorkCentre::count)
        .containsExactlyInAnyOrder(tuple("Saw", 1), tuple("Mill", 2), tuple("Drill", 1));
    assertThat(changed.shop().releaseTimes()).isEqualTo(ReleaseTimes.every(16));
    assertThat(changed.demand()).isEqualTo(daily.demand());
  }

  @Test
  void aChangeOfDemandScalesEveryProduct() {
    assertThat(new ShopChange(0.5, Map.of()).applyTo(SHOP).demand().byProduct())
        .extracting(ProductDemand::rate)
        .containsExactly(0.04, 0.025);
  }

  @ParameterizedTest
  @CsvSource({
    "0, Mill, 1, from 0.01 to 100",
    "NaN, Mill, 1, from 0.01 to 100",
    "1, Mill, 0, must be from 1 to",
    "1, Mil, 2, did you mean 'Mill'?"
  })
  void aBadChangeIsRefused(double demand, String machine, int count, String message) {
    assertThatThrownBy(() -> new ShopChange(demand, Map.of(machine, count)).applyTo(SHOP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPolicyDoesNotDifferFromItselfOnCommonRandomNumbers() {
    SimulateResult.Case copy =
        run(ShopChange.NONE, ON_ARRIVAL, new WhatIf.Named("copy", SHOP.baseline())).cases().get(1);

    assertThat(copy.figures().cost().halfWidth()).isPositive();
    assertThat(copy.difference().amount()).isEqualTo(new Interval(0, 0.0));
  }

  @Test
  void aChangedShopIsPairedWithTheShopAsItIs() {
    WhatIf.Named capped = new WhatIf.Named("capped", SHOP.baseline().withShopCap(3));
    List<SimulateResult.Case> cases =
        run(new ShopChange(1, Map.of("Saw", 2)), ON_ARRIVAL, capped).cases();
    Figures.Cost before = cases.get(0).figures().cost();
    Interval difference = cases.get(2).difference().amount();

    assertThat(cases)
        .extracting(SimulateResult.Case::name, SimulateResult.Case::against)
        .containsExactly(
            tuple("arrival", null),
            tuple("capped", "arrival"),
            tuple("arrival, Saw = 2", "arrival"),
            tuple("capped, Saw = 2", "arrival, Saw = 2"));
    assertThat(difference.mean())
        .isCloseTo(cases.get(2).figures().cost().mean() - before.mean(), within(1e-9));
    assertThat(difference.halfWidth()).isLessThan(before.halfWidth() / 5);
  }

  @Test
  void aWarningNamesTheChangeThatCausesIt() {
    assertThat(run(new ShopChange(1.5, Map.of()), ON_ARRIVAL).warnings())
        .extracting(Warning::message)
        .singleElement()
        .asString()
        .startsWith("With demand x 1.5: Overloaded: Mill");
  }

  private static SimulateResult run(ShopChange change, WhatIf.Named... policies) {
    Sampling sampling = Sampling.of(1).withReplications(50);
    return WhatIf.run(
        WhatIf.evaluator(SHOP, sampling, List.of(policies), change), List.of(policies), change);
  }
}
