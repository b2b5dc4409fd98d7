package org.psishop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;

/** Scenarios from text, for tests. */
public final class Fixtures {
  public static final String PRODUCTS =
      """
      product,route,holding_cost,backlog_cost,demand
      Bracket,Saw:3 > Mill:6 > Drill:2,2,9,0.08
      Housing,Mill:7 > Drill:4,3,6,0.05
      """;

  private Fixtures() {}

  public static Source file(String name, String text) {
    return new Source(name, text.getBytes(UTF_8));
  }

  public static ScenarioFiles bundle(Source... files) {
    return new ScenarioFiles("shop", List.of(files), List.of());
  }

  public static ScenarioReader reader() {
    return ScenarioReader.silent();
  }

  public static Scenario read(Source... files) {
    return reader().read(bundle(files));
  }

  public static Scenario products(String text) {
    return read(file("products.csv", text));
  }

  public static Scenario example(String name) {
    return reader().read(ScenarioFiles.example(name));
  }

  public static Policy bestKnown(Scenario example) {
    return reader()
        .readParameters(
            ScenarioFiles.resource("examples/" + example.name() + ".best-known.csv"),
            example.shop(),
            example.baseline());
  }

  public static Path resource(String name) {
    return Path.of("src/test/resources", name);
  }
}
