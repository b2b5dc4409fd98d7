package org.psishop.planning.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.planning.internal.routes.RouteDraws;
import org.psishop.shop.Crew;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.snapshot.PreparedShop;
import org.psishop.tuning.internal.evaluation.Sampling;

/**
 * Draws some floors for each purpose that runs have, on which the orders whose routes are in doubt
 * take other ones. All floors of a purpose share one shop, which holds every drawn route.
 */
final class DrawnFloors {
  /** It divides 399, the runs of a small shop, and among 199 each floor has three or four. */
  private static final int FLOORS = 57;

  record Drawn(Shop shop, PreparedShop prepared, List<RouteDraws.Draw> floors) {
    List<OpenOrder> ordersOf(int number, Floor floor) {
      return floors.get(number).applyTo(floor.orders());
    }
  }

  private record Key(String purpose, List<WorkCentre> machines, List<Crew> crews) {}

  final RouteDraws draws;
  private final PreparedShop prepared;
  private final Sampling sampling;
  private final Map<Key, Drawn> drawn = new HashMap<>();

  DrawnFloors(RouteDraws draws, PreparedShop prepared, Sampling sampling) {
    this.draws = draws;
    this.prepared = prepared;
    this.sampling = sampling;
  }

  /**
   * A purpose has the same routes under any what-if. Only the last is kept, as each is large and
   * they come in turn.
   */
  synchronized Drawn drawn(String purpose, Floor floor) {
    if (!purpose.equals(Forecaster.PILOT))
      drawn
          .keySet()
          .removeIf(key -> !key.purpose.equals(purpose) && !key.purpose.equals(Forecaster.PILOT));
    return drawn.computeIfAbsent(
        new Key(purpose, floor.shop().machines(), floor.shop().crews()),
        key -> draw(purpose, floor));
  }

  private Drawn draw(String purpose, Floor floor) {
    List<RouteDraws.Draw> floors =
        IntStream.range(0, purpose.equals(Forecaster.PILOT) ? Forecaster.PILOT_RUNS : FLOORS)
            .mapToObj(
                number -> draws.draw(floor.orders(), sampling.seedFor(purpose + " routes", number)))
            .toList();
    Shop shop =
        floor
            .shop()
            .withOwnRoutes(
                OwnRoutes.of(
                    Stream.concat(
                            floor.shop().ownRoutes().all().stream(),
                            floors.stream().flatMap(draw -> draw.routes().stream()))
                        .toList()));
    return new Drawn(shop, prepared.forFloor(floor.withShop(shop)), floors);
  }
}
