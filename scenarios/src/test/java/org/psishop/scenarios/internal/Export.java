package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psishop.Fixtures;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;

/** A small clean shop in which a test replaces some files. A "|" in a file ends a row. */
final class Export {
  final List<String> told = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Map.Entry<String, String>> columns = new ArrayList<>();

  Export() {
    with("settings", "setting,value|time_unit,hour|hours,Mon-Fri 06:00-14:00");
    with("products", "product,holding_cost,backlog_cost|A,1,2|B,1,2");
    with(
        "routings",
        "product,step,machine,time,setup|A,10,Saw,0.1,0.5|A,20,Mill,0.25,1|B,10,Mill,0,2");
    with(
        "orders",
        "order,product,arrival,due,quantity|1,A,2026-03-02,2026-03-16,10|2,A,2026-03-03,2026-03-17,20"
            + "|3,B,2026-03-04,2026-03-18,5");
  }

  Export with(String name, String rows) {
    files.put(name, rows);
    return this;
  }

  Export without(String name) {
    files.remove(name);
    return this;
  }

  Export mapping(String column, String header) {
    columns.add(Map.entry(column, header));
    return this;
  }

  Scenario read() {
    return reader().read(bundle());
  }

  OpenOrders open(String rows) {
    return reader().readOpen(bundle(), file("open", rows), "2026-03-24 08:00");
  }

  List<String> errors() {
    return catchThrowableOfType(InputException.class, this::read).errors().stream()
        .map(InputError::toString)
        .toList();
  }

  List<String> warnings() {
    return told.stream().filter(text -> text.startsWith("warning: ")).toList();
  }

  private ScenarioReader reader() {
    return new ScenarioReader(columns, List.of(), told::add);
  }

  private ScenarioFiles bundle() {
    return Fixtures.bundle(
        files.entrySet().stream()
            .map(own -> file(own.getKey(), own.getValue()))
            .toArray(Source[]::new));
  }

  private static Source file(String name, String rows) {
    return Fixtures.file(name + ".csv", rows.replace('|', '\n'));
  }
}
