package org.psishop.planning.internal.changes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.shop.MachineName;
import org.psishop.shop.Shop;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/** Finds the machines that an option names, as "Mill" or as "Mill #2". */
public final class MachineNames {
  private final Shop shop;
  private final String option;
  private final Map<String, Integer> index;

  public MachineNames(Shop shop, String option) {
    this.shop = shop;
    this.option = option;
    index = shop.machineIndex();
  }

  /** One machine, or all of a work centre's. */
  public List<Floor.Machine> all(String text) {
    MachineName name =
        MachineName.parse(text, new KnownNames(index.keySet()))
            .orElseThrow(
                () ->
                    new InputException(
                        option,
                        "unknown machine "
                            + Names.quoted(text)
                            + Names.hint(text, index.keySet())));
    int centre = requireNonNull(index.get(name.centre()));
    int count = shop.machines().get(centre).count();
    if (name.unit() > count)
      throw new InputException(
          option, Names.quoted(name.centre()) + " has only " + Formats.counted(count, "machine"));
    return IntStream.rangeClosed(1, count)
        .filter(unit -> name.unit() == 0 || name.unit() == unit)
        .mapToObj(unit -> new Floor.Machine(centre, unit))
        .toList();
  }
}
