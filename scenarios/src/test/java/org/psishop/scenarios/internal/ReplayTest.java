package org.psishop.scenarios.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.psishop.Fixtures;
import org.psishop.files.Scenarios;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.TraceTables;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.simulation.Engine;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;

class ReplayTest {
  static Stream<Arguments> cases() throws IOException {
    return Stream.concat(totals("replay"), totals("floor"))
        .map(line -> line.split(",", -1))
        .flatMap(
            row ->
                Stream.of(Engine.values())
                    .map(engine -> Arguments.of(row[0], row[1], row[2], row[3], engine)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFixedBookGivesItsExactTraceAndCost(
      String name, double horizon, double holding, double backlog, Engine engine)
      throws IOException {
    Path folder = Fixtures.resource(name);
    Path shop = folder.resolve(Files.exists(folder.resolve("shop")) ? "shop" : "products.csv");
    Scenario scenario =
        Fixtures.reader()
            .read(ScenarioFiles.at(shop), Source.read(folder.resolve("book.csv")), true);
    Policy policy = Scenarios.parameters(scenario, folder.resolve("parameters.csv"));
    Replication run =
        Simulation.of(scenario.shop(), scenario.demand(), horizon, 0).on(engine).replication(1);

    assertThat(
            new String(
                    Spreadsheets.csv(
                        TraceTables.of(scenario, run.trace(policy)).get(0).without("quantity")),
                    UTF_8)
                .lines())
        .containsExactlyElementsOf(Files.readAllLines(folder.resolve("expected.csv")));
    if (Files.exists(folder.resolve("expected-operations.csv")))
      assertThat(
              TraceTables.of(scenario, run.trace(policy)).get(1).lines().stream()
                  .filter(line -> !line.get(3).isEmpty())
                  .map(line -> String.join(",", line)))
          .containsExactlyInAnyOrderElementsOf(
              Files.readAllLines(folder.resolve("expected-operations.csv")).stream()
                  .map(line -> line.replaceFirst(",[^,]*", ""))
                  .map(line -> withoutEndPast(horizon, line))
                  .toList());
    assertThat(run.outcome(policy).holding()).isEqualTo(holding / horizon);
    assertThat(run.outcome(policy).backlog()).isEqualTo(backlog / horizon);
    assertThat(run.cost(policy)).isEqualTo(holding / horizon + backlog / horizon);
  }

  private static Stream<String> totals(String folder) throws IOException {
    return Files.readAllLines(Fixtures.resource(folder + "/totals.csv")).stream()
        .skip(1)
        .map(line -> folder + "/" + line);
  }

  /** A trace leaves the end blank for an operation that is still running at the horizon. */
  private static String withoutEndPast(double horizon, String line) {
    int end = line.lastIndexOf(',') + 1;
    String text = line.substring(end);
    return text.matches("\\d+") && Integer.parseInt(text) >= horizon
        ? line.substring(0, end)
        : line;
  }
}
