package org.psishop.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PlanCommandsTest {
  private static final String NOW = "2026-07-08 10:00";
  private static final String OPEN =
      """
      order,product,due,quantity,released,step,started
      1,Gear 00212,2026-07-09,5,yes,20,2026-07-08 09:30
      2,Gear 00212,2026-02-02,10,no,,
      3,Shaft 00156,2026-07-31,5,no,,
      4,Shaft 00156,2026-07-06,5,yes,done,
      5,Gehäuse 00107,2026-07-10,20,no,,
      6,Gehäuse 00107,2026-07-13,20,no,,
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "2026-07-08 10:00, --set=dispatch=fifo",
    "2026-07-11 23:00, --set=release_at=Mon-Fri 06:00",
    "2026-07-08 06:10, --set=release_at=Mon-Fri 06:00",
    "2026-07-08 10:00, --set=release_at=Mon-Fri 06:00",
    "2026-07-08 06:00, --set=release_every=16",
    "2026-07-08 10:00, --params=urgency"
  })
  void thePlansReleaseListIsThatOfRelease(String now, String option) throws IOException {
    JsonNode list = Run.json("release", "plant", "--orders", open(OPEN), "--now", now, option);
    JsonNode plan =
        Run.json(
            "plan", "plant", "--orders", open(OPEN), "--now", now, option, "--replications", 3);

    assertThat(list.get("orders"))
        .hasSize(4)
        .allSatisfy(
            own -> {
              for (String field : List.of("release", "reason", "due", "overdue"))
                assertThat(order(plan, own.get("order").asText()).get(field))
                    .as(field)
                    .isEqualTo(own.get(field));
            });
    assertThat(plan.get("next_release")).isEqualTo(list.get("next_release"));
  }

  @Test
  void overdueOrdersComeFirstAndFinishedOnesAreNotJudged() throws IOException {
    JsonNode plan = plan(OPEN);

    assertThat(plan.at("/orders/0/order").asText()).isEqualTo("2");
    assertThat(plan.at("/orders/0/overdue").asBoolean()).isTrue();
    assertThat(order(plan, "4").get("status").asText()).isEqualTo("finished");
    assertThat(order(plan, "4").get("on_time").isNull()).isTrue();
    assertThat(order(plan, "4").get("at_risk").asBoolean()).isFalse();
  }

  @Test
  void aGuessedRouteMakesTheRangesSuspect() throws IOException {
    JsonNode plan =
        plan(
            "order,product,due,assumed\n1,Gear 00212,2026-07-20,route\n2,Gear 00212,2026-07-20,\n");

    assertThat(plan.get("warnings"))
        .filteredOn(own -> own.get("kind").asText().equals("narrow_range"))
        .singleElement()
        .satisfies(own -> assertThat(own.get("about")).hasToString("[\"1\"]"));
  }

  @Test
  void aPlaceholderDueDateDoesNotStretchThePlan() throws IOException {
    JsonNode plan = plan(OPEN + "7,Gear 00212,2099-12-31,5,no,,\n");

    assertThat(plan.get("horizon").asText()).startsWith("2026-0");
    assertThat(order(plan, "7").at("/finish/p50").isNull()).isTrue();
    assertThat(order(plan, "7").get("at_risk").asBoolean()).isFalse();
    assertThat(plan.get("warnings").findValuesAsText("kind")).contains("no_finish");
  }

  @Test
  void unusableRowsAreListedApartAndLinesOfOneOrderAreRushedTogether() throws IOException {
    JsonNode plan =
        plan(OPEN + "8,Widget,2026-07-20,5,no,,\n3,Gear 00212,2026-07-31,5,no,,\n", "--rush", 3);

    assertThat(plan.get("unusable").findValuesAsText("order")).containsExactly("8");
    assertThat(plan.get("orders"))
        .filteredOn(own -> own.get("order").asText().equals("3"))
        .hasSize(2)
        .allMatch(own -> own.get("release").asBoolean());
  }

  @Test
  void withNoOpenOrdersThereIsAPlanAndAQuote() throws IOException {
    Path none = open("order,product,due\n");

    assertThat(
            Run.ok("plan", "plant", "--orders", none, "--now", NOW, "--out", folder.resolve("out")))
        .contains("0 open orders")
        .doesNotContain("0 simulated", "Expect");
    assertThat(
            Run.ok(
                "quote",
                "plant",
                "--orders",
                none,
                "--now",
                NOW,
                "--product",
                "Gear 00212",
                "--replications",
                9))
        .contains("Promise")
        .doesNotContain("±");
  }

  @ParameterizedTest
  @CsvSource({
    "2027-07-08, Every order is overdue",
    "2025-07-08, No order is due within half a year"
  })
  void aMomentOnTheWrongSideOfAllOrdersIsQuestioned(String now, String doubt) throws IOException {
    assertThat(
            Run.ok(
                "plan",
                "plant",
                "--orders",
                open(OPEN),
                "--now",
                now,
                "--demand",
                0,
                "--replications",
                1))
        .contains("Warning: " + doubt + " at " + now);
  }

  @ParameterizedTest
  @CsvSource({
    "Saw=Friday, Saw down until 2026-07-10 06:00",
    "Saw=Wed, Saw down until 2026-07-15 06:00",
    "Saw=Tue..Thu, Saw down from 2026-07-14 06:00 until 2026-07-16 06:00",
    "Saw=Wed 12:00..Wed 15:00, Saw down from 2026-07-08 12:00 until 2026-07-08 15:00"
  })
  void aWeekdayIsTheNextOfItsName(String down, String label) throws IOException {
    assertThat(plan(OPEN, "--down", down).at("/what_if/changes/0").asText()).isEqualTo(label);
  }

  @Test
  void aMistakeInTheHistoryStopsOnlyAPlanThatDrawsFromIt() throws IOException {
    Path shop = folder.resolve("shop");
    Run.ok("export", "plant", shop);
    Files.writeString(
        shop.resolve("orders.csv"), "x,Gear 00212,soon,later,5\n", StandardOpenOption.APPEND);
    Run refused = Run.of("plan", shop, "--orders", open(OPEN), "--now", NOW);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("'soon'", "--demand");
    assertThat(
            Run.ok(
                "plan",
                shop,
                "--orders",
                open(OPEN),
                "--now",
                NOW,
                "--demand",
                0,
                "--replications",
                3))
        .contains("6 open orders");
  }

  @Test
  void anOrderFollowsItsOwnRoute() throws IOException {
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Files.writeString(shop.resolve("products.csv"), "product,holding_cost,backlog_cost\nA,1,5\n");
    Files.writeString(
        shop.resolve("routings.csv"),
        "product,order,step,machine,time\nA,,10,Saw,2\nA,odd,5,Mill,7\nA,odd,15,Saw,1\n");
    JsonNode plan =
        Run.json(
            "plan",
            shop,
            "--orders",
            open("order,product,due,released,step,started\nodd,A,30,yes,5,8\nusual,A,30,no,,\n"),
            "--now",
            10);

    assertThat(order(plan, "odd").at("/finish/p50").asDouble()).isEqualTo(16);
    assertThat(order(plan, "odd").get("step").asInt()).isEqualTo(5);
    assertThat(order(plan, "usual").at("/finish/p50").asDouble()).isEqualTo(12);
  }

  @Test
  void oddNamesStayTextInTheReportAndTheWorkbook() throws Exception {
    List<String> machines =
        List.of(
            "Five-axis machining centre north hall 1",
            "Five-axis machine in the other north hall 1",
            "R&D <b>'s [saw]/2",
            "R&D <B> s  SAW  3");
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Files.writeString(
        shop.resolve("products.csv"), "product,holding_cost,backlog_cost\n</script><i>,1,5\n");
    Files.writeString(
        shop.resolve("routings.csv"),
        machines.stream()
            .map(name -> "</script><i>," + name + ",2\n")
            .collect(joining("", "product,machine,time\n", "")));
    Path out = folder.resolve("out");
    Run.ok(
        "plan",
        shop,
        "--orders",
        open("order,product,due\n=1+1,</script><i>,30\n"),
        "--now",
        0,
        "--out",
        out);

    assertThat(Files.readString(out.resolve("plan.html")))
        .doesNotContain("</script><i>", "R&D <b>")
        .contains("&lt;/script&gt;&lt;i&gt;");
    try (FileSystem parts = FileSystems.newFileSystem(out.resolve("plan.xlsx"))) {
      Document workbook =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(
                  new ByteArrayInputStream(Files.readAllBytes(parts.getPath("xl/workbook.xml"))));
      NodeList sheets = workbook.getElementsByTagName("sheet");
      List<String> names =
          IntStream.range(0, sheets.getLength())
              .mapToObj(
                  sheet -> sheets.item(sheet).getAttributes().getNamedItem("name").getNodeValue())
              .toList();

      assertThat(names)
          .filteredOn(name -> name.startsWith("At "))
          .hasSize(4)
          .doesNotHaveDuplicates()
          .allSatisfy(name -> assertThat(name).hasSizeLessThan(32).doesNotContain("[", "/"));
      assertThat(workbook.getDocumentElement().getTextContent())
          .contains(names.stream().map(name -> "'" + name + "'!$1:$1").toList());
      assertThat(Files.readString(parts.getPath("xl/worksheets/sheet3.xml"))).doesNotContain("<f>");
    }
    // Its sheet of orders can be read as open orders again.
    assertThat(
            Run.json("release", shop, "--orders", out.resolve("plan.xlsx"), "--now", 0)
                .at("/orders/0/order")
                .asText())
        .isEqualTo("=1+1");
  }

  private JsonNode plan(String orders, Object... options) throws IOException {
    return Run.json(
        Stream.concat(
                Stream.of(
                    "plan", "plant", "--orders", open(orders), "--now", NOW, "--replications", 9),
                Stream.of(options))
            .toArray());
  }

  private Path open(String text) throws IOException {
    return Files.writeString(folder.resolve("open.csv"), text);
  }

  private static JsonNode order(JsonNode plan, String id) {
    return IntStream.range(0, plan.get("orders").size())
        .mapToObj(plan.get("orders")::get)
        .filter(own -> own.get("order").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
