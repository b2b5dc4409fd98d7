package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.Fixtures.PRODUCTS;
import static org.psishop.Fixtures.file;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.Fixtures;
import org.psishop.files.Scenarios;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.study.Study;
import org.psishop.tables.internal.input.Source;
import org.psishop.tuning.internal.space.ShopLimits;

class InputErrorsTest {
  private static final Source HOURS = file("settings.csv", "setting,value\ntime_unit,hour\n");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          backlog_cost      | backlog_cots    | 1 | backlog_cost | did you mean backlog_cost
          Housing           | Bracket         | 3 | product      | 'Bracket' is a duplicate of row 2
          ,3,6              | ,-3,6           | 3 | holding_cost | '-3' must be 0 or more
          ,2,9              | ,2,nine         | 2 | backlog_cost | 'nine' is not a number
          ,2,9              | ,2,NaN          | 2 | backlog_cost | 'NaN' is not a number
          ,2,9              | ,2,1e999        | 2 | backlog_cost | too large
          ,2,9              | ,2,#REF!        | 2 | backlog_cost | spreadsheet error
          Mill:7 > Drill:4  | ""              | 3 | route        | is empty
          Mill:7            | Mill            | 3 | route        | is not machine:time
          Mill:7            | Mill:90 min     | 3 | route        | time_unit
          0.05              | 0,05            | 3 | 6            | has no header above it
          """)
  void aMistakeIsNamedByItsPlaceAndCause(
      String right, String wrong, int row, String column, String cause) {
    assertThat(errors(file("products.csv", PRODUCTS.replace(right, wrong))))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.toString())
                  .startsWith("products.csv, row " + row + ", column " + column + ": ");
              assertThat(error.message()).contains(cause);
            });
  }

  @Test
  void allMistakesComeAtOnce() {
    assertThat(
            errors(
                file(
                    "products.csv",
"""
product,route,holding_cost,backlog_cost,wip_cap_min,wip_cap_max
A,M:1,x,1,5,2
"""),
                file("machines.csv", "machine,count\nM,0\n"),
                file("orders.csv", "product,arrival,due\nB,1,2\n")))
        .extracting(InputError::file, InputError::column)
        .containsExactly(
            tuple("products.csv", "holding_cost"),
            tuple("products.csv", "wip_cap_min"),
            tuple("machines.csv", "count"),
            tuple("orders.csv", "product"));
  }

  @Test
  void parametersForAnUnknownProductAreRefused() {
    Scenario scenario = Fixtures.products(PRODUCTS);
    assertThatThrownBy(
            () ->
                Fixtures.reader()
                    .readParameters(
                        file("p.csv", "product,wip_cap,release_lead\nBraket,1,2\n"),
                        scenario.shop(),
                        scenario.baseline()))
        .hasMessage(
            "p.csv, row 2, column product: unknown product 'Braket'; did you mean 'Bracket'?");
  }

  @Test
  void anAmbiguousDateNamesTheSettingThatDecidesIt() {
    Source orders = file("orders.csv", "product,arrival,due\nBracket,03/04/2026,05/04/2026\n");
    assertThat(errors(file("products.csv", PRODUCTS), orders, HOURS))
        .isNotEmpty()
        .allMatch(error -> error.message().contains("date_order"));
    Scenario decided =
        Fixtures.read(
            file("products.csv", PRODUCTS),
            orders,
            file("settings.csv", "setting,value\ntime_unit,hour\ndate_order,mdy\n"));
    assertThat(decided.shop().calendar().start()).isEqualTo("2026-03-04");
  }

  @Test
  void anAmbiguousNumberNamesTheSettingThatDecidesIt() {
    Source products =
        file("products.csv", "product;route;holding_cost;backlog_cost;demand\nA;M:1;1,250;2;1\n");
    assertThat(errors(products))
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("1250 or 1.25", "'decimal'"));
    assertThat(
            Fixtures.read(products, file("settings.csv", "setting,value\ndecimal,comma\n"))
                .shop()
                .products()
                .get(0)
                .holdingCost())
        .isEqualTo(1.25);
  }

  @Test
  void aMisspeltTableIsNotIgnored() {
    assertThat(errors(file("products.csv", PRODUCTS), file("machnes.csv", "machine\nSaw\n")))
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("did you mean 'machines'"));
  }

  @Test
  void inputsPastTheLimitsAreRefused() {
    String many =
        IntStream.rangeClosed(0, ShopLimits.PRODUCTS)
            .mapToObj(i -> "P" + i + ",M:1,1,1,0.1\n")
            .collect(joining());
    assertThat(errors(file("products.csv", PRODUCTS + many)).toString())
        .contains("more than 5,000 products");
    assertThatThrownBy(() -> Study.of(Fixtures.products(PRODUCTS).withWindow(1e9, 0.0)).tune())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("option 'horizon'");
  }

  @Test
  void aFileThatCannotBeOpenedIsAnInputException() {
    Path missing = Fixtures.resource("no-such-file.csv");
    List<InputError> expected =
        List.of(new InputError(missing.toString(), null, null, "no such file"));
    assertThat(catchThrowableOfType(InputException.class, () -> ScenarioFiles.at(missing)).errors())
        .isEqualTo(expected);
    assertThat(
            catchThrowableOfType(
                    InputException.class,
                    () -> Scenarios.parameters(Fixtures.example("example-1"), missing))
                .errors())
        .isEqualTo(expected);
  }

  private static List<InputError> errors(Source... files) {
    return catchThrowableOfType(InputException.class, () -> Fixtures.read(files)).errors();
  }
}
