package org.psishop.planning;

import static java.util.stream.Collectors.toMap;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.Urgency;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;

/**
 * A shop that is small enough to work out by hand. It works from 08:00 to 16:00 on weekdays, and
 * time 0 is Monday, 6 July 2026.
 */
final class SmallShop {
  static final LocalDate MONDAY = LocalDate.of(2026, 7, 6);

  static final Shop SHOP =
      Shop.of(
              List.of(
                  new Product(
                      "Shaft", List.of(Operation.of("Saw", 2), Operation.of("Mill", 4)), 1, 5),
                  new Product("Cover", List.of(Operation.of("Mill", 3)), 1, 50),
                  new Product(
                      "Painted", List.of(Operation.of("Saw", 1), Operation.outside(10)), 1, 5),
                  new Product("Pin", List.of(Operation.of("Lathe", 1)), 1, 5)))
          .withCalendar(
              new ShopCalendar(
                  Unit.HOUR,
                  new WeeklyHours(
                      Stream.of(DayOfWeek.values())
                          .limit(5)
                          .map(day -> new WeeklyHours.Shift(day, 8 * 3600, 16 * 3600))
                          .toList()),
                  Set.of(),
                  MONDAY));

  private SmallShop() {}

  /** With no new orders. */
  static Planner at(double now, OpenOrder... open) {
    return planner(SHOP, 0.01, now, List.of(open)).demand(0);
  }

  /** Shafts and covers each come at a rate, and are due within 10 to 30 hours. */
  static Planner planner(Shop shop, double rate, double now, List<OpenOrder> open) {
    Demand demand =
        new DemandRates(
            List.of(
                new ProductDemand("Shaft", rate, 10, 30, 1),
                new ProductDemand("Cover", rate, 10, 30, 1)),
            true);
    return Planner.of(
            new Scenario(
                "small",
                shop,
                demand,
                null,
                null,
                null,
                Collections.nCopies(shop.products().size(), Goal.NONE),
                true,
                Map.of()),
            open,
            now)
        .threads(1);
  }

  /** Its mill's times vary, and the mill breaks down. */
  static Shop uncertain() {
    return SHOP.withMachines(
        SHOP.machines().stream()
            .map(
                own ->
                    own.name().equals("Mill") ? new WorkCentre("Mill", 1, null, 30, 2, 0.3) : own)
            .toList());
  }

  static OpenOrder waiting(String id, String product, double due) {
    return OpenOrder.waiting(new Order(id, product, 0, due, 1));
  }

  static OpenOrder inside(String id, String product, double due, int stepsDone) {
    return OpenOrder.inside(new Order(id, product, 0, due, 1), stepsDone);
  }

  static Policy withSettings(int cap, double lead) {
    return Policy.of(Collections.nCopies(SHOP.products().size(), ProductSettings.of(cap, lead)));
  }

  static Policy urgency() {
    return Policy.onArrival(4)
        .withUrgency(
            new Urgency(
                Stream.of(Urgency.Weight.values())
                    .collect(toMap(weight -> weight, Urgency.Weight::usual)),
                3,
                3,
                List.of(0.2, 0.7, 0.1)));
  }

  /** Every rule, and every way to release. */
  static Stream<Policy> policies() {
    Policy arrival = Policy.onArrival(4);
    return Stream.concat(
        DispatchRule.all().stream().map(arrival::withDispatch),
        Stream.of(
            withSettings(1, 12),
            arrival.withShopCap(2),
            arrival.withWorkloadLimits(List.of(2.0, 2.0, 2.0)),
            arrival.withLumsCor(new LumsCor(4, 4, 2)),
            urgency()));
  }
}
