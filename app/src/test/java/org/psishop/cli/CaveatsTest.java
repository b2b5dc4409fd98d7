package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.study.Study;

/** Assumed values and the verdict on the fit stay in the files, and reach every result. */
class CaveatsTest {
  private static final String COSTS = "the costs of 2 products";
  private static final String POOR = "fits the shop's log poorly";
  private static final String HEADLINE = "Poor fit to the shop's log";

  @TempDir Path folder;
  private Path shop;

  @BeforeEach
  void writeALearnedShop() throws IOException {
    shop = Files.createDirectory(folder.resolve("shop"));
    products("holding_cost backlog_cost", "\"Backlog_Cost, holding_cost\"");
    StringBuilder orders = new StringBuilder("order,product,arrival,due,assumed\n");
    for (int i = 0; i < 40; i++) {
      String marks = i == 0 ? "route due arrival" : i < 30 ? "due" : "";
      orders.append(
          "N"
              + i
              + (i % 2 == 0 ? ",A," : ",B,")
              + 10 * i
              + ","
              + (10 * i + 30)
              + ","
              + marks
              + "\n");
    }
    Files.writeString(shop.resolve("orders.csv"), orders);
    Files.writeString(shop.resolve("settings.csv"), "setting,value\nfit,poor\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "copy.xlsx"})
  void anExportReadsBackWithTheSameMarks(String name) {
    Run.ok("export", shop, folder.resolve(name));
    Caveats caveats = read(folder.resolve(name)).caveats();
    assertThat(caveats).isEqualTo(read(shop).caveats());
    assertThat(caveats.fit()).isEqualTo(Caveats.Fit.POOR);
    assertThat(caveats.products()).containsOnlyKeys("A", "B");
    assertThat(caveats.orders())
        .hasSize(30)
        .containsEntry(
            "N0", Set.of(Caveats.Assumed.ARRIVAL, Caveats.Assumed.DUE, Caveats.Assumed.ROUTE));
  }

  @Test
  void aScenarioWithoutMarksIsExportedWithoutTheirColumn() {
    Path copy = folder.resolve("plant");
    Run.ok("export", "plant", copy);
    for (String table : List.of("products.csv", "orders.csv", "settings.csv"))
      assertThat(copy.resolve(table)).content().doesNotContain("assumed", "fit");
  }

  @Test
  void anUnknownWordIsAnErrorWithItsPlace() throws IOException {
    products("due", "holding_cots");
    Files.writeString(shop.resolve("orders.csv"), "product,arrival,due,assumed\nA,1,9,dew\n");
    Run run = Run.of("check", shop, "--set", "fit=great");
    assertThat(run.status()).isNotZero();
    assertThat(run.err())
        .containsPattern("products.csv.*row 2.*assumed.*unknown word 'due'")
        .contains("did you mean 'holding_cost'", "unknown fit 'great'");
    products("", "");
    assertThat(Run.of("check", shop).err()).containsPattern("orders.csv.*row 2.*assumed.*'dew'");
  }

  @Test
  void aClearedCellIsNoLongerAssumed() throws IOException {
    products("backlog_cost", "");
    assertThat(printed("check", shop))
        .contains("the backlog cost of 1 product (amounts are only partly money)")
        .doesNotContain("ratio");
    products("", "");
    assertThat(printed("check", shop))
        .contains("Assumed: the due date of 30 orders", "in the orders and routings tables");
  }

  @Test
  void tuneHasAPoorFitInItsHeadlineAndTheWarningsInEveryForm() throws IOException {
    Path out = folder.resolve("out");
    assertThat(printed("tune", shop, "--budget", 100, "--replications", 20, "--out", out))
        .contains(
            HEADLINE,
            POOR,
            COSTS,
            "due date of 30 orders",
            "arrival of 1 order",
            "route of 1 order");
    assertThat(out.resolve("result.json")).content().contains("\"poor_fit\"", "\"assumed\"");
    assertThat(out.resolve("report.html")).content().contains("Poor fit to the shop", COSTS);
    assertThat(Study.of(read(shop)).budget(100).replications(20).tune().warnings())
        .anyMatch(message -> message.contains(POOR))
        .anyMatch(message -> message.contains(COSTS));
  }

  @Test
  void aFairFitIsOnlyAWarningAndAGoodOneIsNone() throws IOException {
    assertThat(printed("tune", shop, "--budget", 100, "--replications", 20, "--set", "fit=fair"))
        .contains("only fairly")
        .doesNotContain(HEADLINE);
    assertThat(kinds("check", shop, "--set", "fit=fair")).contains("fair_fit");
    assertThat(kinds("check", shop, "--set", "fit=good")).doesNotContain("fair_fit", "poor_fit");
  }

  @Test
  void aWhatIfSaysThemOnce() {
    assertThat(printed("simulate", shop, "--machines", "M=2", "--replications", 20))
        .containsOnlyOnce(COSTS)
        .containsOnlyOnce(POOR);
  }

  @Test
  void theMarksOfOrdersGoWithTheirBook() throws IOException {
    assertThat(printed("simulate", shop, "--orders", shop.resolve("orders.csv")))
        .contains(COSTS, POOR, "due date of 30 orders");
    Path real =
        Files.writeString(folder.resolve("real.csv"), "order,product,arrival,due\nN0,A,0,30\n");
    assertThat(printed("simulate", shop, "--orders", real))
        .contains(COSTS, POOR)
        .doesNotContain("due date of");
  }

  @Test
  void theReleaseListCountsTheMarksOfTheOpenOrders() throws IOException {
    Path open =
        Files.writeString(
            folder.resolve("open.csv"), "order,product,due,assumed\nN0,A,30,\nX,B,40,due\n");
    assertThat(printed("release", shop, "--orders", open, "--now", 0))
        .contains(COSTS, POOR, "due date of 1 order")
        .doesNotContain("route of");
    assertThat(kinds("release", shop, "--orders", open, "--now", 0))
        .contains("poor_fit", "assumed");
  }

  @Test
  void policiesAndCompareRepeatThem() {
    assertThat(printed("policies", shop, "--budget", 100, "--replications", 20))
        .contains(COSTS, POOR);
    assertThat(
            Run.of(
                    "compare",
                    shop,
                    "--methods",
                    "psi",
                    "--runs",
                    2,
                    "--budget",
                    100,
                    "--replications",
                    20,
                    "--quiet")
                .err())
        .contains(COSTS, POOR);
  }

  private void products(String marksOfA, String marksOfB) throws IOException {
    Files.writeString(
        shop.resolve("products.csv"),
        "product,route,holding_cost,backlog_cost,assumed\nA,M:6,1,10,"
            + marksOfA
            + "\nB,M:4,1,10,"
            + marksOfB
            + "\n");
  }

  private static Scenario read(Path path) {
    return ScenarioReader.silent().read(ScenarioFiles.at(path));
  }

  private static String printed(Object... arguments) {
    return Run.ok(arguments).replaceAll("\\s+", " ");
  }

  private static List<String> kinds(Object... arguments) throws IOException {
    return Run.json(arguments).get("warnings").findValuesAsText("kind");
  }
}
