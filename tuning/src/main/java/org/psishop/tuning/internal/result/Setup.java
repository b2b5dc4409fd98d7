package org.psishop.tuning.internal.result;

import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Scenario;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.simulation.Simulation;

/**
 * Records the scenario, seed and run window that a result was measured on. Engine and threads are
 * left out, because they change nothing.
 *
 * @param workingTime null where the shop counts in periods
 * @param releaseAt null, as is {@code releaseEvery}, where orders go in at any moment
 * @param history null where demand is not drawn from an order history
 */
public record Setup(
    String scenario,
    long seed,
    String timeUnit,
    double horizon,
    double warmup,
    double tick,
    @Nullable WorkingTime workingTime,
    @Nullable String releaseAt,
    @Nullable Double releaseEvery,
    @Nullable History history) {

  /** Gives the size of an order history. The blocks are weeks if the orders have dates. */
  public record History(int orders, int blocks, boolean dated) {
    public String length() {
      return blocks + (dated ? " week" : " block") + (blocks == 1 ? "" : "s");
    }
  }

  public static Setup of(Scenario scenario, long seed, Simulation simulation) {
    ShopCalendar calendar = scenario.shop().calendar();
    ReleaseTimes release = scenario.shop().releaseTimes();
    return new Setup(
        scenario.name(),
        seed,
        calendar.unit().label(),
        simulation.horizon(),
        simulation.warmup(),
        simulation.tick(),
        calendar.unit() == Unit.PERIOD ? null : WorkingTime.of(calendar),
        release.at().isEmpty() ? null : WeeklyText.of(release.at()),
        release.every() == 0 ? null : release.every(),
        scenario.demand() instanceof OrderHistory past
            ? new History(past.orders().size(), past.blocks().size(), scenario.dated())
            : null);
  }
}
