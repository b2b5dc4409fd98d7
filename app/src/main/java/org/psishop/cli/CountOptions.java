package org.psishop.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psishop.app.internal.view.NameValue;
import org.psishop.scenario.InputException;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.ShopChange;
import picocli.CommandLine.Option;

/** Holds the options that change the number of machines or people. */
class CountOptions {
  @Option(
      names = "--machines",
      order = 41,
      paramLabel = "NAME=COUNT",
      description = "Change the number of machines at a work centre, such as Mill=3.")
  List<NameValue> machines = new ArrayList<>();

  @Option(
      names = {"--crews", "--crew"},
      order = 42,
      paramLabel = "NAME=COUNT",
      description = "Change the number of people in a crew, such as Setters=2.")
  List<NameValue> crews = new ArrayList<>();

  ShopChange change(double demand) {
    return new ShopChange(
        demand, counts("--machines", machines, "machines"), counts("--crews", crews, "people"));
  }

  private static Map<String, Integer> counts(String option, List<NameValue> pairs, String things) {
    Map<String, Integer> counts = new HashMap<>();
    for (NameValue pair : pairs) {
      if (!pair.value().matches("\\d{1,9}"))
        throw new InputException(
            option, Names.quoted(pair.value()) + " is not a whole number of " + things);
      if (counts.put(pair.name(), Integer.parseInt(pair.value())) != null)
        throw new InputException(option, Names.quoted(pair.name()) + " is given twice");
    }
    return counts;
  }
}
