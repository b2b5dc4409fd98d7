package org.psishop.research.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.space.Loads;

/**
 * Reproduces the paper's Table 3: the examples' data as printed, beside what follows from their
 * routes and demand.
 */
public final class Table3 {
  private Table3() {}

  public static StudyOutput publish() {
    Grid table =
        Grid.of(
            "The five examples",
            "example",
            "products",
            "paper: p",
            "p at full load",
            "paper: mean gap",
            "1 / p",
            "paper: due range",
            "highest load");
    Grid tidy =
        Grid.of(
            "examples",
            "example",
            "products",
            "probability",
            "probability_at_full_load",
            "published_mean_gap",
            "mean_gap",
            "due_min",
            "due_max",
            "highest_load");
    List<Scenario> examples =
        PublishedTables.EXAMPLES.stream().map(name -> StudyInput.example(name).load()).toList();
    for (int i = 0; i < examples.size(); i++) {
      Scenario example = examples.get(i);
      Map<String, String> paper = PublishedTables.table(3).get(i);
      Loads loads = new Loads(example);
      double full = loads.orderRate() / loads.highestLoad();
      table.add(
          example.name(),
          example.goals().size(),
          paper.get("probability"),
          Formats.fixed(full, 4),
          paper.get("mean_gap"),
          Formats.fixed(1 / loads.orderRate(), 2),
          paper.get("due_min") + " to " + paper.get("due_max"),
          Formats.percent(loads.highestLoad()));
      tidy.add(
          example.name(),
          example.goals().size(),
          loads.orderRate(),
          full,
          PublishedTables.number(paper, "mean_gap"),
          1 / loads.orderRate(),
          loads.demand(0).dueMin(),
          loads.demand(0).dueMax(),
          loads.highestLoad());
    }
    Grid products = products(examples.get(examples.size() - 1));
    List<String> statements =
        List.of(
            "p is the probability of an order in a period. The paper's annex derives it as the one"
                + " that loads the bottleneck fully; psishop uses the printed one.",
            "An example uses the first rows of C and T. A row of C is a sequence of machines, and a"
                + " row of T goes by machine.");
    return new StudyOutput(
        "Table 3: the examples' data",
        List.of(table, products),
        statements,
        Json.document(Map.of("examples", tidy.records()), Map.of("products", products.records())),
        List.of(tidy));
  }

  private static Grid products(Scenario largest) {
    Grid grid =
        Grid.of(
            "The matrices C and T, with costs and shares of demand",
            "product",
            "C",
            "T",
            "B",
            "ST",
            "Q");
    Loads loads = new Loads(largest);
    List<WorkCentre> machines = largest.shop().machines();
    for (int p = 0; p < largest.goals().size(); p++) {
      Product product = largest.shop().products().get(p);
      List<Operation> route = product.route();
      String sequence =
          IntStream.range(0, machines.size())
              .mapToObj(step -> step < route.size() ? route.get(step).machine().substring(1) : "0")
              .collect(joining(" "));
      String times =
          machines.stream()
              .map(
                  machine ->
                      Formats.plain(
                          route.stream()
                              .filter(operation -> operation.machine().equals(machine.name()))
                              .mapToDouble(Operation::time)
                              .sum()))
              .collect(joining(" "));
      grid.add(
          product.name(),
          sequence,
          times,
          product.backlogCost(),
          product.holdingCost(),
          Math.rint(1e4 * loads.demand(p).rate() / loads.orderRate()) / 1e4);
    }
    return grid;
  }
}
