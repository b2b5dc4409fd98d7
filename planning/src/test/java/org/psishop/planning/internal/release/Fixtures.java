package org.psishop.planning.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;

/** Builds scenarios from text, for tests. */
final class Fixtures {
  static final String PRODUCTS =
      """
      product,route,holding_cost,backlog_cost,demand
      Bracket,Saw:3 > Mill:6 > Drill:2,2,9,0.08
      Housing,Mill:7 > Drill:4,3,6,0.05
      """;

  private Fixtures() {}

  static Source file(String name, String text) {
    return new Source(name, text.getBytes(UTF_8));
  }

  static ScenarioFiles bundle(Source... files) {
    return new ScenarioFiles("shop", List.of(files), List.of());
  }

  static ScenarioReader reader() {
    return ScenarioReader.silent();
  }

  static Scenario example(String name) {
    return reader().read(ScenarioFiles.example(name));
  }
}
