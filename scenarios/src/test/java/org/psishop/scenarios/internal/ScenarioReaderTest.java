package org.psishop.scenarios.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.psishop.Fixtures.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.Fixtures;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.parameters.ParametersTable;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.PolicyValues;

class ScenarioReaderTest {
  private static final Source CLOCK =
      file("settings.csv", "setting,value\ntime_unit,hour\nhours,Mon-Fri 06:00-22:00\n");

  @Test
  void anErpExportAndAWorkbookGiveTheCleanPlant() {
    Scenario plant = Fixtures.example("plant");
    assertSame(
        Fixtures.reader().read(ScenarioFiles.at(Fixtures.resource("plant-as-exported"))), plant);
    assertSame(
        Fixtures.read(new Source("plant.xlsx", Spreadsheets.xlsx(ScenarioTables.of(plant)))),
        plant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"example-1", "example-5", "plant"})
  void anExportReadsBackUnchanged(String name) {
    Scenario scenario = Fixtures.example(name);
    assertSame(
        Fixtures.read(
            Spreadsheets.csvFiles(ScenarioTables.of(scenario)).entrySet().stream()
                .map(file -> new Source(file.getKey(), file.getValue()))
                .toArray(Source[]::new)),
        scenario);
  }

  @Test
  void aRowOfTGoesByMachine() {
    Scenario scenario =
        Fixtures.read(
            file("products.csv", "product,holding_cost,backlog_cost,demand\nA,1,1,0.1\n"),
            file("C.csv", "4,1,3,0\n"),
            file("T.csv", "6,0,3,8\n"));
    assertThat(scenario.shop().products().get(0).route())
        .containsExactly(Operation.of("M4", 8), Operation.of("M1", 6), Operation.of("M3", 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time|1.5",
        "time|1,5",
        "time|90 min",
        "time|1:30",
        "time|1h 30m",
        "time|5400 s",
        "Run Time (min)|90"
      })
  void aDurationMayCarryItsUnit(String header, String time) {
    Scenario scenario =
        Fixtures.read(
            CLOCK,
            file("products.csv", "product,holding_cost,backlog_cost,demand\nA,1,1,0.1\n"),
            file("routings.csv", "Item;Seq;Resource;" + header + "\nA;10;M;" + time + "\n"));
    assertThat(scenario.shop().products().get(0).work(1)).isEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1234.5",
        "1,234.50",
        "1.234,5",
        "1 234,50 €",
        "$1,234.50",
        "1'234.5",
        "1.2345E+03"
      })
  void moneyMayCarryItsSigns(String cost) {
    assertThat(
            Fixtures.products(
                    "product;route;holding_cost;backlog_cost;demand\nA;M:1;" + cost + ";1;10%\n")
                .shop()
                .products()
                .get(0)
                .holdingCost())
        .isEqualTo(1234.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-20",
        "20.01.2026",
        "20/1/26",
        "01/20/2026",
        "20 Jan 2026",
        "January 20, 2026",
        "20-Jan-26",
        "46042",
        "2026-01-20 22:00",
        "1/20/2026 10:00 PM"
      })
  void aDueDateWithoutATimeIsTheEndOfItsDay(String due) {
    Scenario scenario =
        Fixtures.read(
            CLOCK,
            file("products.csv", Fixtures.PRODUCTS),
            file("orders.csv", "product;arrival;due\nBracket;2026-01-16;" + due + "\n"));
    assertThat(((OrderHistory) scenario.demand()).orders())
        .containsExactly(new Order("O1", "Bracket", 0, 48, 1));
  }

  @Test
  void aColumnCanBeMappedAndTheRestIsNamed() {
    List<String> notes = new ArrayList<>();
    Scenario scenario =
        new ScenarioReader(List.of(Map.entry("product", "Art.-Nr.")), List.of(), notes::add)
            .read(
                Fixtures.bundle(
                    file(
                        "x.csv",
"""
Art.-Nr.,route,holding_cost,backlog_cost,demand,Colour
000123,M:1,1,1,0.1,red
""")));
    assertThat(scenario.shop().productIndex()).containsOnlyKeys("000123");
    assertThat(notes).containsExactly("x.csv: ignored columns: 'Colour'");
  }

  @Test
  void parametersReadBackFromEveryFormatWithTheirNamesIntact() {
    List<String> names =
        List.of("=1+1", "'=quoted", "Gehäuse 齿轮", "Pipe 3\", long", "000123", "a\\b;-c");
    Shop shop =
        Shop.of(
            names.stream()
                .map(name -> new Product(name, List.of(Operation.of("@Mill", 1)), 1, 1))
                .toList());
    Policy policy =
        new Policy(
            IntStream.range(0, names.size())
                .mapToObj(
                    p ->
                        p == 0
                            ? ProductSettings.ON_ARRIVAL
                            : new ProductSettings(p, 1.125 * p, -p, 0.5))
                .toList(),
            List.of(12.5),
            9,
            DispatchRule.named("atc"));
    Grid table =
        ParametersTable.of(Scenario.of("shop", shop, Fixtures.example("plant").demand()), policy);
    for (byte[] bytes :
        List.of(
            Spreadsheets.csv(table),
            Spreadsheets.xlsx(List.of(table)),
            Json.pretty(PolicyValues.of(shop, policy)).getBytes(UTF_8))) {
      assertThat(
              Fixtures.reader()
                  .readParameters(
                      new Source("parameters", bytes), shop, Policy.onArrival(names.size())))
          .isEqualTo(policy);
    }
    assertThat(new String(Spreadsheets.csv(table), UTF_8))
        .startsWith("\uFEFF")
        .contains("\n'=1+1,", ",'@Mill,");
  }

  private static void assertSame(Scenario actual, Scenario expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .ignoringFields("name")
        .withEqualsForType(Object::equals, Shop.class)
        .withEqualsForType(Object::equals, OrderHistory.class)
        .isEqualTo(expected);
  }
}
