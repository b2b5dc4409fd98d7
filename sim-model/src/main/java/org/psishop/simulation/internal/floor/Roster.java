package org.psishop.simulation.internal.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.shop.Crew;
import org.psishop.shop.Person;
import org.psishop.shop.Plant;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;

/**
 * Numbers everyone who tends machines by shift and attention: the shop's people, and then the
 * members of each crew that has hours, calendar entries, or a centre with an attention. Any other
 * crew is only a count of people who are always there.
 */
public final class Roster {
  /** A crew's members all have its name. */
  public final List<Person> people;

  /** By work centre: who can run it, and first those who can run the fewest centres. */
  public final int[][] peopleOf;

  /** By work centre: the share of a person that a running machine needs. */
  public final double[] attention;

  public Roster(Shop shop) {
    Plant plant = shop.plant();
    people = new ArrayList<>(plant.people());
    for (Crew crew : shop.crews()) {
      List<String> centres =
          shop.machines().stream()
              .filter(
                  centre ->
                      centre.staffing() != null && centre.staffing().crew().equals(crew.name()))
              .map(WorkCentre::name)
              .toList();
      boolean isRostered =
          plant.crewHours().containsKey(crew.name())
              || centres.stream().anyMatch(plant.attention()::containsKey)
              || plant.calendar().stream().anyMatch(entry -> entry.resource().equals(crew.name()));
      if (isRostered && !centres.isEmpty())
        people.addAll(
            Collections.nCopies(
                crew.count(),
                new Person(crew.name(), centres, plant.crewHours().get(crew.name()))));
    }
    peopleOf = shop.machines().stream().map(centre -> able(centre.name())).toArray(int[][]::new);
    attention = shop.machines().stream().mapToDouble(plant::attentionAt).toArray();
  }

  public boolean tends(int centre) {
    return peopleOf[centre].length > 0;
  }

  /** A person, or all members of a crew. */
  public IntStream named(String name) {
    return IntStream.range(0, people.size())
        .filter(person -> people.get(person).name().equals(name));
  }

  private int[] able(String centre) {
    return IntStream.range(0, people.size())
        .filter(person -> people.get(person).machines().contains(centre))
        .boxed()
        .sorted(Comparator.comparingInt(person -> people.get(person).machines().size()))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
