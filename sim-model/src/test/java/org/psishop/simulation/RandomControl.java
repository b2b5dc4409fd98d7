package org.psishop.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.Urgency;
import org.psishop.shop.Shop;

/** Puts a random case under a policy that releases by what happens on the floor, or under none. */
enum RandomControl {
  NONE,
  URGENCY,
  LUMS_COR;

  /** The case's caps, leads, offsets and dispatch rule stay in half of the draws. */
  RandomCase over(RandomCase given, long seed) {
    if (this == NONE) return given;
    Random random = new Random(13 * seed + 5);
    random.nextLong();
    Policy base =
        random.nextBoolean()
            ? given.policy().withWorkloadLimits(List.of())
            : Policy.onArrival(given.shop().products().size())
                .withDispatch(DispatchRule.named("modd"));
    Policy policy =
        this == URGENCY
            ? base.withUrgency(urgency(given.shop(), random))
            : base.withLumsCor(
                new LumsCor(
                    random.nextInt(30) / 2.0, 1 + random.nextInt(8), random.nextInt(8) / 2.0));
    return new RandomCase(given.shop(), given.demand(), policy, given.horizon(), given.warmup());
  }

  private static Urgency urgency(Shop shop, Random random) {
    Map<Urgency.Weight, Double> weights = new EnumMap<>(Urgency.Weight.class);
    for (Urgency.Weight weight : Urgency.Weight.values()) {
      weights.put(
          weight,
          switch (random.nextInt(8)) {
            case 0 -> weight.min();
            case 1 -> weight.max();
            case 2, 3 -> random.nextDouble(weight.min(), weight.max());
            default -> weight.usual();
          });
    }
    return new Urgency(
        weights,
        0.5 + 3 * random.nextDouble(),
        1 + random.nextInt(6),
        shop.machines().stream().map(centre -> random.nextInt(11) / 10.0).toList());
  }
}
