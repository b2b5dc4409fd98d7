package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on shops with own routes, alternatives, outside steps and crews. */
class FullShopCommandsTest {
  /** Order 1 is at the supplier, 2 follows the product's route, and 3 has its own. */
  private static final String OPEN =
      "order,product,due,released,step|1,A,2026-07-10,yes,20|2,A,2026-07-13,no,|3,A,2026-07-14,no,";

  @TempDir Path folder;

  /**
   * Law and Kelton's is 16.9 in queues and 2.7 of work. Short runs are noisy, hence the margins.
   */
  @ParameterizedTest
  @CsvSource({
    "law-kelton,11680,19.6,5",
    "holthaus-rajendran,2000,706,100",
    "workload-control,6000,24.6,5"
  })
  void aStandardShopHasAboutItsReferenceFlowTime(
      String model, int orders, double reference, double margin) throws IOException {
    Run.ok("generate", folder, "--model", model, "--orders", orders);

    assertThat(Run.json("simulate", folder, "--replications", 10).get("flow_time").asDouble())
        .isCloseTo(reference, within(margin));
  }

  @Test
  void aModelTakesNoOtherShape() {
    assertThat(Run.of("generate", folder, "--model", "law-kelton", "--load", 0.5).err())
        .contains("leave those options out");
    assertThat(Run.of("generate", folder, "--model", "law-kelten").err()).contains("law-kelton");
    assertThat(Run.of("generate", folder, "--model", "law-kelton", "--orders", 0).err())
        .contains("--orders");
  }

  @Test
  void moreSettersShortenTheWaitForACrew() throws IOException {
    JsonNode cases =
        Run.json("simulate", "workshop", "--replications", 4, "--crews", "Setters=9").get("cases");

    assertThat(cases.findValues("waiting_for_crew"))
        .extracting(JsonNode::asDouble)
        .satisfies(waits -> assertThat(waits.get(1)).isLessThan(waits.get(0)));
    assertThat(Run.of("simulate", "workshop", "--crews", "Seters=2").err()).contains("Setters");
    assertThat(Run.of("simulate", "workshop", "--crews", "Setters=0").status()).isNotZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A,9,,,            ; 2 3
          A,2,,,            ; 2
          A,1,,,            ; ''
          A,9,,,|,,,Paint,4 ; 3
          A,9,,,|,,,Paint,6 ; 2 3
          A,9,,,|,,,Drill,1 ; 2 3
          """)
  void releaseCountsTheWorkThatEachOrderHasAhead(String parameters, String released)
      throws IOException {
    write("p.csv", "product,wip_cap,release_lead,machine,workload_limit|" + parameters);
    List<String> ids = new ArrayList<>();
    for (JsonNode order : release("", "--params", folder.resolve("p.csv")).get("orders"))
      if (order.get("release").asBoolean()) ids.add(order.get("order").asText());

    assertThat(String.join(" ", ids)).isEqualTo(released);
  }

  @Test
  void releaseWarnsIfItCannotTellWhereIntervalsBegin() throws IOException {
    write("shop/orders.csv", "product,arrival,due|A,soon,2026-07-01");

    assertThat(release("release_every,2 days", "--quiet").get("warnings").toString())
        .contains("counted from 2001-01-01", "orders.csv, row 2");
  }

  private JsonNode release(String setting, Object... options) throws IOException {
    write("shop/products.csv", "product,holding_cost,backlog_cost|A,1,2");
    write("shop/settings.csv", "setting,value|time_unit,hour|" + setting);
    write(
        "shop/routings.csv",
        "product,step,machine,time,alternative,wait,order|A,10,Mill,2|A,10,Lathe,3,yes|A,20,,,,16|A,30,Paint,5|A,10,Drill,4,,,3|A,20,Mill,1,,,3");
    Stream<Object> command =
        Stream.of(
            "release",
            folder.resolve("shop"),
            "--orders",
            write("open.csv", OPEN),
            "--now",
            "2026-07-06");
    return Run.json(Stream.concat(command, Stream.of(options)).toArray());
  }

  private Path write(String name, String rows) throws IOException {
    Files.createDirectories(folder.resolve("shop"));
    return Files.writeString(folder.resolve(name), rows.replace('|', '\n'));
  }
}
