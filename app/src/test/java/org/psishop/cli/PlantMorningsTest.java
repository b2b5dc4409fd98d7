package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans with people, calendars, material and components, on mornings whose answers are known. */
class PlantMorningsTest {
  private static final String MONDAY = "2026-03-02 08:00";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "material-date, 03-02 08:00, A1=03-05 12:00",
    "partly-done, 03-02 08:00, A1=03-02 10:00",
    "priority, 03-02 08:00, A2=03-02 12:00; A1=03-02 16:00",
    "on-hold, 03-02 08:00, A2=03-02 12:00",
    "component-order, 03-02 08:00, L1=03-02 14:00; F1=03-02 16:00",
    "component-circle, 03-02 08:00, A3=03-02 12:00",
    "supplier-calendar, 03-02 08:00, A1=03-16 09:00",
    "calendar-extra, 03-06 14:00, A1=03-07 10:00",
    "crew-shift, 03-02 08:00, A1=03-02 16:00",
    "people-skills, 03-02 08:00, L1=03-02 12:00; M1=03-02 12:00; D1=03-02 16:00",
    "people-attention, 03-02 08:00, A1=03-02 12:00; B1=03-02 13:00; C1=03-02 16:00",
    "people-handover, 03-02 06:00, M1=03-02 16:00; L1=03-03 08:00; O1=03-02 16:00"
  })
  void bothEnginesGiveTheWorkedFinishesAlsoAfterAnExport(String name, String now, String finishes) {
    Path morning = Outcome.morning(name);
    Path exported = folder.resolve("exported");
    Run.ok("export", morning.resolve("shop"), exported);
    List<Outcome> plans = new ArrayList<>();
    for (String engine : List.of("kernel", "dsol"))
      plans.add(Outcome.planOf(name, "2026-" + now, "--engine", engine));
    // A scenario with no dated orders has no calendar to export closed days from.
    if (!name.equals("supplier-calendar"))
      plans.add(Outcome.plan(exported, "2026-" + now, "--orders", morning.resolve("open.csv")));
    for (Outcome plan : plans)
      assertThat(finishes.split("; ", -1))
          .allSatisfy(
              finish ->
                  assertThat(finish)
                      .isEqualTo(finish.substring(0, 3) + plan.finish(finish.substring(0, 2))));
  }

  @Test
  void theListAndThePlanSayWhatHoldsAnOrder() {
    Path morning = Outcome.morning("material-date");
    JsonNode waiting =
        Outcome.of(
                "release",
                morning.resolve("shop"),
                "--orders",
                morning.resolve("open.csv"),
                "--now",
                MONDAY)
            .order("A1");
    assertThat(waiting.get("reason").asText()).isEqualTo("material");
    assertThat(Outcome.brief(waiting.get("until"))).isEqualTo("03-05 08:00");
    assertThat(Outcome.planOf("component-order", MONDAY).order("F1").get("held_by").asText())
        .isEqualTo("waits for the component L1");
    assertThat(Outcome.planOf("on-hold", MONDAY).listed("Mill")).containsExactly("A2");
    assertThat(Outcome.planOf("component-circle", MONDAY).all("unusable"))
        .hasSize(2)
        .allMatch(row -> row.get("cause").asText().contains("rows 2"));
  }

  @Test
  void aPartAvoidsTheAlternativeThatIsKnownToBeDown() {
    assertThat(Outcome.planOf("alternative-down", MONDAY, "--down", "Mill A=Thursday").jobs("A1"))
        .containsExactly("Mill B");
  }

  @Test
  void aQuoteKeepsToTheCalendarAndTakesWhatIfsAndADate() {
    assertThat(Outcome.brief(quote().get("promise"))).isEqualTo("03-09 12:00");
    assertThat(Outcome.brief(quote("--down", "Mill=2026-03-10").get("promise")))
        .isEqualTo("03-10 12:00");
    assertThat(quote("--by", "2026-03-06").at("/on_time/mean").asDouble()).isZero();
    assertThat(quote("--by", "2026-03-06").get("promise").isNull()).isTrue();
    assertThat(quote("--by", "2026-03-09").at("/on_time/mean").asDouble()).isOne();
    // Saturday's work is promised for the start of the usual week.
    assertThat(Outcome.brief(quote("--shift", "Sat 08:00-12:00").get("promise")))
        .isEqualTo("03-09 08:01");
  }

  @Test
  void rushingAParentRushesItsComponentsAndAHeldComponentHoldsIt() {
    Path shop = Outcome.morning("component-order").resolve("shop");
    String orders =
        "order,product,due,released,parent,priority,material"
            + " status|X,Leg,2026-03-02,yes,,,|F,Frame,2026-03-20,no,,urgent,missing|L,Leg,2026-03-20,no,F,,";
    Outcome plan =
        Outcome.plan(shop, MONDAY, "--orders", Rows.write(folder.resolve("open.csv"), orders));
    assertThat(plan.listed("Lathe")).containsExactly("L", "X");
    assertThat(plan.released()).containsExactly("L");
    assertThat(plan.finish("F")).isEqualTo("03-02 11:30");

    Outcome held =
        Outcome.plan(
            shop, MONDAY, "--orders", Rows.write(folder.resolve("open.csv"), orders + "missing"));
    assertThat(held.order("F").get("status").asText()).isEqualTo("held");
    assertThat(held.warnings()).doesNotContain("may not finish");
  }

  @Test
  void aPersonsHolidayAndOvertimeMoveTheirMachinesWork() throws IOException {
    Path morning = Outcome.morning("people-attention");
    Path shop = folder.resolve("shop");
    Run.ok("export", morning.resolve("shop"), shop);
    Rows.write(
        shop.resolve("calendar.csv"),
        "resource,from,to,kind,note|Operator 1,2026-03-02,2026-03-06,,Holiday|Operator 1,2026-03-07"
            + " 06:00,2026-03-07 10:00,extra,");
    Outcome plan = Outcome.plan(shop, MONDAY, "--orders", morning.resolve("open.csv"));
    assertThat(plan.finish("A1")).isEqualTo("03-07 10:00");
    assertThat(plan.finish("B1")).isEqualTo("03-09 09:00");
    assertThat(plan.order("A1").get("held_by").asText())
        .startsWith("Operator 1 is out until")
        .endsWith("(Holiday)");
    assertThat(Outcome.of("check", shop).warnings()).contains("usual week");
  }

  @Test
  void checkCountsPeopleInTheLoads() {
    // Each of three machines asks for an hour's setup and half of three hours, once in 1,000 hours.
    JsonNode person =
        Outcome.of("check", Outcome.morning("people-attention").resolve("shop"))
            .result()
            .at("/people/0");
    assertThat(person.get("load").asDouble()).isCloseTo(3 * 2.5 / 1_000, within(1e-9));
  }

  @Test
  void anOrderListsMaterialAndPriorityAreRead() {
    Path export =
        Rows.write(
            folder.resolve("export.csv"),
            "order,product,quantity,due,step,machine,time,Component"
                + " Status,Priority|A,Plate,1,2026-03-03,10,Saw,2,Exp"
                + " 2026-03-05,Normal|B,Plate,1,2026-03-04,10,Saw,2,Available,Normal|C,Plate,1,2026-03-05,10,Saw,2,Available,Urgent|D,Plate,1,2026-02-27,10,Saw,2,Not"
                + " Available,Normal");
    Outcome plan = Outcome.plan(export, MONDAY);
    assertThat(plan.listed("Saw")).containsExactly("C", "B");
    assertThat(plan.end("A")).isEqualTo("03-05 10:00");
    assertThat(plan.order("D").get("status").asText()).isEqualTo("held");
    assertThat(plan.warnings()).doesNotContain("is not read", "cancelled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "people # person,machines|Ada,Mil # people.csv, row 2, column machines: unknown machine"
            + " 'Mil'",
        "people # person,machines|Mill,Mill # is also the name of a work centre",
        "people # person,machines,hours|Ada,Mill,Sat 08:00-12:00 # lies wholly outside the shop's"
            + " hours",
        "calendar # resource,from,to|Mill,2026-03-06,2026-03-02 # calendar.csv, row 2, column to:"
            + " '2026-03-02' is not after the start",
        "calendar # resource,from,to|Lathe,2026-03-02,2026-03-06 # unknown work centre, crew or"
            + " person 'Lathe'",
        "calendar # resource,from,to,kind|Mill,2026-03-07,2026-03-07,extra # has no time of day"
      })
  void aContradictionIsAnErrorWithItsPlace(String table, String rows, String error) {
    Path shop = folder.resolve("shop");
    Run.ok("export", Outcome.morning("priority").resolve("shop"), shop);
    Rows.write(shop.resolve(table + ".csv"), rows);
    assertThat(Run.of("check", shop).err()).contains(error);
  }

  @ParameterizedTest
  @CsvSource({
    "False, 2026-03-03, waiting",
    "-, 2026-03-03, waiting",
    "no, yes, held",
    "missing, 2026-03-03, held"
  })
  void aNoOnlyMeansMissingMaterialBesideAYes(String first, String second, String status) {
    Path open =
        Rows.write(
            folder.resolve("open.csv"),
            "order,product,due,released,not_before|A,Plate,2026-03-05,no,"
                + first
                + "|B,Plate,2026-03-05,no,"
                + second);
    assertThat(
            Outcome.plan(Outcome.morning("priority").resolve("shop"), MONDAY, "--orders", open)
                .order("A")
                .get("status")
                .asText())
        .isEqualTo(status);
  }

  @Test
  void aComponentThatCannotBePlannedIsAWarningForItsParent() {
    Path open =
        Rows.write(
            folder.resolve("open.csv"),
            "order,product,due,parent|F,Frame,2026-03-05,|L,Bolt,2026-03-05,F");
    assertThat(
            Outcome.plan(
                    Outcome.morning("component-order").resolve("shop"), MONDAY, "--orders", open)
                .warnings())
        .contains("order 'F' does not wait for it");
  }

  @ParameterizedTest
  @CsvSource({"Exp 05/03/2026", "Exp 03/05/2026"})
  void anAmbiguousMaterialDateIsTheNearerOneWithAWarning(String status) {
    Path open =
        Rows.write(
            folder.resolve("open.csv"),
            "order,product,due,Component Status|A,Plate,2026-03-06," + status);
    Outcome plan =
        Outcome.plan(Outcome.morning("priority").resolve("shop"), MONDAY, "--orders", open);
    assertThat(plan.finish("A")).isEqualTo("03-05 12:00");
    assertThat(plan.warnings()).contains("nearer to now, 2026-03-05");
  }

  @Test
  void aCentresClosedDaysAreDown() {
    Path shop = folder.resolve("shop");
    Run.ok("export", Outcome.morning("priority").resolve("shop"), shop);
    Rows.write(shop.resolve("machines.csv"), "machine,closed|Mill,2026-03-02..2026-03-03");
    assertThat(
            Outcome.plan(shop, MONDAY, "--orders", Outcome.morning("priority").resolve("open.csv"))
                .finish("A2"))
        .isEqualTo("03-04 12:00");
  }

  private static JsonNode quote(String... options) {
    Path morning = Outcome.morning("quote-with-calendar");
    return Outcome.of(
            Stream.concat(
                    Stream.of(
                        "quote",
                        morning.resolve("shop"),
                        "--orders",
                        morning.resolve("open.csv"),
                        "--now",
                        MONDAY,
                        "--demand",
                        0,
                        "--product",
                        "Plate"),
                    Stream.of(options))
                .toArray())
        .result();
  }
}
