package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.Fixtures;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.examples.StandardShop;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.shop.Batch;
import org.psishop.shop.Changeover;
import org.psishop.shop.Crew;
import org.psishop.shop.Operation;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.Shop;
import org.psishop.shop.Staffing;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;

/** What the tables of the full shop are read as, and that an export reads back. */
class FloorTablesTest {
  private static final String STEPS = "product,step,machine,time,";

  @Test
  void eachColumnOfTheRoutingsIsRead() {
    Shop shop =
        new Export()
            .with(
                "routings",
                STEPS
                    + "alternative,wait,family,Rework (%),order|A,10,Saw,1,,30"
                    + " min,red,0.5,|A,10,Mill,2,yes,,RED,,|A,20,,,,1"
                    + " day,,,|B,10,Mill,3,,,-,,-|A,5,Mill,4,,,,,2|A,6,Saw,5,,,,,2")
            .read()
            .shop();

    assertThat(shop.products().get(0).route())
        .containsExactly(
            Operation.of("Saw", 1)
                .withWaitAfter(0.5)
                .withFamily("red")
                .withRework(0.005)
                .withAlternatives(List.of(Operation.of("Mill", 2).withFamily("red"))),
            Operation.outside(8));
    assertThat(shop.products().get(1).route()).containsExactly(Operation.of("Mill", 3));
    assertThat(shop.ownRoutes().all())
        .containsExactly(
            new OwnRoute(
                "2", "A", List.of(Operation.of("Mill", 4), Operation.of("Saw", 5)), List.of(5, 6)));
  }

  @Test
  void aRouteCellHoldsAlternatives() {
    assertThat(
            Fixtures.products(Fixtures.PRODUCTS.replace("Mill:7", "Mill:7 or Lathe:8"))
                .shop()
                .products()
                .get(1)
                .route()
                .get(0)
                .choices())
        .containsExactly(Operation.of("Mill", 7), Operation.of("Lathe", 8));
  }

  @Test
  void machinesChangeoversAndCrewsAreRead() {
    Shop shop =
        new Export()
            .with(
                "machines",
                "machine,batch,batch_min,batch_wait,crew,attended,time_distribution,time_cv|Saw,80,40,2"
                    + " days,-,,exponential,|Mill,0,,,setters,setup,gamma,20%")
            .with("crews", "crew,count|Setters,2|Total,2")
            .with("changeovers", "machine,from product,to product,time|Mill,a,B,30 min|Mill,*,,2")
            .read()
            .shop();

    assertThat(shop.crews()).containsExactly(new Crew("Setters", 2));
    assertThat(shop.machines())
        .containsExactly(
            WorkCentre.of("Saw")
                .withBatch(new Batch(80, 40, 16))
                .withTimeDistribution(TimeDistribution.EXPONENTIAL, 1),
            WorkCentre.of("Mill")
                .withStaffing(new Staffing("Setters", Staffing.Attended.SETUP))
                .withTimeDistribution(TimeDistribution.GAMMA, 0.2)
                .withChangeovers(
                    List.of(new Changeover("A", "B", 0.5), new Changeover("", "", 2))));
  }

  @Test
  void anOrderIsCarriedDownWithItsProduct() {
    Shop shop =
        new Export()
            .with("routings", STEPS + "order|A,10,Saw,1,|B,10,Mill,1,|A,10,Saw,2,1|,20,Mill,2,")
            .read()
            .shop();

    assertThat(shop.products().get(0).route()).hasSize(1);
    assertThat(shop.ownRoutes().all().get(0).route()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "Order,1,2",
    "Order,10,20",
    "Alternative,1,1",
    "Alternative,A,A",
    "Rework,No,Yes",
    "Rework,FALSE,FALSE",
    "Queue time,4,8",
    "Wartezeit,4,8",
    "Crew,1,2",
    "Batch size,5,5"
  })
  void aRoutingColumnThatMeansSomethingElseChangesNothing(
      String header, String first, String second) {
    String rows = STEPS + "%s|A,10,Saw,1,%s|A,20,Mill,2,%s|B,10,Mill,1,%2$s";

    assertThat(new Export().with("routings", rows.formatted(header, first, second)).read())
        .isEqualTo(new Export().with("routings", rows.formatted("note", "", "")).read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"workshop", "law-kelton", "holthaus-rajendran", "workload-control"})
  void anExportReadsBackAsTheSameScenario(String name) {
    Scenario scenario =
        name.equals("workshop") ? Fixtures.example(name) : StandardShop.named(name).generate(40, 1);
    List<Grid> tables = ScenarioTables.of(scenario);
    List<Source> files =
        tables.stream()
            .map(grid -> new Source(grid.name() + ".csv", Spreadsheets.csv(grid)))
            .toList();

    for (List<Source> sources :
        List.of(files, List.of(new Source("shop.xlsx", Spreadsheets.xlsx(tables))))) {
      assertThat(Fixtures.reader().read(new ScenarioFiles(name, sources, List.of())))
          .isEqualTo(scenario);
    }
  }

  @Test
  void aSimpleShopsExportHasNoneOfTheNewColumns() {
    assertThat(headers(new Export().read()))
        .hasSize(5)
        .contains("product,step,machine,time,setup", "machine,count,hours,mtbf,mttr,time_cv");
  }

  @Test
  void theWorkshopUsesEveryFeature() {
    Scenario workshop = Fixtures.example("workshop");

    // An export leaves out each column that no row fills.
    assertThat(headers(workshop))
        .contains(
            "product,step,machine,time,setup,alternative,wait,family,rework,order",
            "machine,count,hours,mtbf,mttr,time_cv,time_distribution,batch,batch_min,batch_wait,crew,attended",
            "machine,from,to,time",
            "crew,count");
    assertThat(workshop.shop().operations()).anyMatch(Operation::isOutside);
    assertThat(workshop.shop().machines())
        .extracting(WorkCentre::timeDistribution)
        .contains(TimeDistribution.values());
  }

  private static List<String> headers(Scenario scenario) {
    return ScenarioTables.of(scenario).stream()
        .map(
            grid ->
                new String(Spreadsheets.csv(grid), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .findFirst()
                    .orElseThrow())
        .toList();
  }
}
