package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.policy.Policy;
import org.psishop.policy.Urgency;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;

/** Urgency must keep releasing where routes are long and come back to the same machines. */
class LongRoutesTest {
  private static final int MACHINES = 5;
  private static final double LOAD = 0.85;
  private static final double MEAN_OPERATION = 2;

  @ParameterizedTest
  @ValueSource(ints = {15, 30, 90})
  void untunedUrgencyIsCheaperThanReleaseOnArrival(int steps) {
    List<Product> products =
        IntStream.range(1, MACHINES).mapToObj(stride -> product(steps, stride)).toList();
    double work = steps * MEAN_OPERATION;
    double rate = LOAD * MACHINES / work / products.size();
    DemandRates demand =
        new DemandRates(
            products.stream()
                .map(own -> new ProductDemand(own.name(), rate, 2 * work, 5 * work, 1))
                .toList(),
            true);
    Simulation simulation = Simulation.of(Shop.of(products), demand, 60 * work, 10 * work);
    Policy arrival = Policy.onArrival(products.size());
    Policy urgency =
        arrival.withUrgency(
            new Urgency(Map.of(), MEAN_OPERATION, 1, Collections.nCopies(MACHINES, LOAD)));

    assertThat(cost(simulation, urgency)).isLessThan(cost(simulation, arrival));
  }

  /** Its route goes round the machines, and loads them all alike. */
  private static Product product(int steps, int stride) {
    return new Product(
        "P" + stride,
        IntStream.range(0, steps)
            .mapToObj(step -> Operation.of("M" + (step + 1) * stride % MACHINES, 1 + step % 3))
            .toList(),
        1,
        2 * stride);
  }

  private static double cost(Simulation simulation, Policy policy) {
    return LongStream.range(0, 4)
        .mapToDouble(key -> simulation.replication(key).cost(policy))
        .sum();
  }
}
