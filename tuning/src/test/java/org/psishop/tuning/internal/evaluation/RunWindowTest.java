package org.psishop.tuning.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psishop.tuning.internal.Shops.product;

import org.junit.jupiter.api.Test;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Unit;
import org.psishop.tuning.internal.Shops;

class RunWindowTest {
  private static final Scenario SHOP = Shops.of(product("A").step("M", 2).rate(0.25));

  @Test
  void aGivenWindowHolds() {
    assertThat(RunWindow.of(SHOP.withWindow(300.0, 50.0))).isEqualTo(new RunWindow(300, 50));
    assertThat(RunWindow.of(SHOP.withWindow(300.0, null))).isEqualTo(new RunWindow(300, 0));
  }

  @Test
  void aShopInPeriodsRunsAsLongAsThePapers() {
    assertThat(RunWindow.of(SHOP)).isEqualTo(new RunWindow(1_000, 0));
  }

  @Test
  void aShopWithAClockRunsForAThousandOrdersAfterAWarmUp() {
    assertThat(RunWindow.of(Shops.countedIn(Unit.HOUR, SHOP))).isEqualTo(new RunWindow(4_400, 400));
  }

  @Test
  void aHistoryRunsForItsOwnLengthAfterAWarmUp() {
    assertThat(RunWindow.of(Shops.withHistory(8))).isEqualTo(new RunWindow(880, 80));
  }

  @Test
  void steadyStateTakesFourToSixteenHorizonsByTheLoad() {
    Scenario full = Shops.of(product("A").step("M", 4).rate(0.25));

    assertThat(RunWindow.steadyState(SHOP)).isEqualTo(new RunWindow(4_000, 1_000));
    assertThat(RunWindow.steadyState(full)).isEqualTo(new RunWindow(16_000, 4_000));
  }

  @Test
  void aWarmUpMustEndBeforeTheHorizon() {
    assertThatThrownBy(() -> RunWindow.of(SHOP.withWindow(300.0, 300.0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("leaves nothing to measure");
  }

  @Test
  void aReplicationWithTooManyEventsIsRefused() {
    assertThat(RunWindow.longest(SHOP)).isEqualTo(8e6);
    assertThat(new RunWindow(8e6, 0).simulation(SHOP).horizon()).isEqualTo(8e6);
    assertThatThrownBy(() -> new RunWindow(8e6 + 4, 0).simulation(SHOP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than 2,000,000 operations");
  }
}
