package org.psishop.tuning.internal.space;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.shop.Shop;
import org.psishop.simulation.internal.floor.Roster;

/** Shares the attention that work centres need among their people, as evenly as skills allow. */
final class PeopleLoads {
  /** Each centre's need is dealt out in this many parts, to whoever has least so far. */
  private static final int PARTS = 200;

  private PeopleLoads() {}

  /** By person on the roster: the attention asked for, as a share of their time on shift. */
  static double[] of(Shop shop, Roster roster, List<CentreLoad> centres) {
    double[] onShift =
        roster.people.stream()
            .mapToDouble(
                person ->
                    person.hours() == null ? 1 : shop.calendar().shareCoveredBy(person.hours()))
            .toArray();
    double[] load = new double[onShift.length];
    for (int part = 0; part < PARTS && load.length > 0; part++) {
      for (int c = 0; c < centres.size(); c++) {
        CentreLoad centre = centres.get(c);
        double need =
            centre.changeovers
                + centre.setups
                + roster.attention[c] * (centre.work - centre.setups);
        IntStream.of(roster.peopleOf[c])
            .boxed()
            .min(Comparator.comparingDouble(person -> load[person]))
            .ifPresent(person -> load[person] += need / PARTS / onShift[person]);
      }
    }
    return load;
  }
}
