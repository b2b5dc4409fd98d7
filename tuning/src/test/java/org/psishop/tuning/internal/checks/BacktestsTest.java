package org.psishop.tuning.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.study.Study;
import org.psishop.tuning.internal.Shops;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.TuneResult;

class BacktestsTest {
  private static final Scenario SHOP = Shops.withHistory(8);
  private static final Policy SHORTER_LEADS = Shops.withLooseDueDates(9, 25).baseline();

  @Test
  void aHoldoutRemovesTheLastWeeks() {
    OrderHistory all = (OrderHistory) SHOP.demand();

    assertThat(Backtests.withoutLast(SHOP, 3).demand())
        .isEqualTo(new OrderHistory(all.orders().subList(0, 50), all.blocks().subList(0, 5), 1));
  }

  @Test
  void aHoldoutNeedsAHistoryThatIsLonger() {
    assertThatThrownBy(() -> Backtests.withoutLast(SHOP, 8))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("leaves no orders");
    assertThatThrownBy(() -> Backtests.withoutLast(Shops.bracketsAndHousings(), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs an order history");
  }

  @ParameterizedTest
  @CsvSource({"0, true, 0, 80", "3, false, 500, 30"})
  void aBacktestCostsTheActualOrdersOfItsWeeks(int holdout, boolean seen, double from, int orders) {
    TuneResult.Backtest backtest =
        Backtests.run(SHOP, holdout, Sampling.of(1), SHOP.baseline(), SHORTER_LEADS);
    Study replay =
        Study.of(
            SHOP.withDemand(new FixedOrders(((OrderHistory) SHOP.demand()).orders()))
                .withWindow(8.0 * Shops.WEEK, from));

    assertThat(backtest.seenByTuning()).isEqualTo(seen);
    assertThat(backtest.orders()).isEqualTo(orders);
    assertThat(backtest.baseline().estimate()).isEqualTo(replay.simulate(SHOP.baseline()).cost());
    assertThat(backtest.tuned().estimate()).isEqualTo(replay.simulate(SHORTER_LEADS).cost());
    assertThat(backtest.saving().amount().mean()).isPositive();
  }

  @Test
  void thereIsNoBacktestWithoutAHistory() {
    assertThat(
            Backtests.run(
                Shops.bracketsAndHousings(), 0, Sampling.of(1), SHORTER_LEADS, SHORTER_LEADS))
        .isNull();
  }
}
