package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerCommandsTest {
  @TempDir Path folder;
  private Path shop;

  @BeforeEach
  void writeShop() throws IOException {
    shop =
        Files.writeString(
            folder.resolve("shop.csv"),
            """
            product,route,holding_cost,backlog_cost,demand
            Bracket,Saw:3 > Mill:6 > Drill:2,2,9,0.08
            Housing,Mill:7 > Drill:4,3,6,0.05
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "workload"})
  void theSameSeedGivesTheSameBytesOnAnyThreadsAndEngine(String policy) {
    Function<String, String> with =
        options ->
            Run.ok(
                (Object[])
                    ("tune example-2 --json --budget 300 --replications 20 --horizon 60 --policy "
                            + policy
                            + " "
                            + options)
                        .split(" ", -1));
    assertThat(with.apply("--threads 1"))
        .isEqualTo(with.apply("--threads 2"))
        .isEqualTo(with.apply("--engine dsol"))
        .isNotEqualTo(with.apply("--seed 2"));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("psishop"));
  }

  @Test
  void whatTuneWritesSimulateReadsBackAtTheSameCost() throws IOException {
    Path out = folder.resolve("results");
    JsonNode tuned =
        Run.json(
            "tune",
            shop,
            "--policy",
            "workload",
            "--dispatch",
            "odd",
            "--budget",
            1000,
            "--replications",
            200,
            "--out",
            out,
            "--xlsx");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "parameters.csv", "parameters.xlsx", "result.json", "report.html");
    for (String file : List.of("parameters.csv", "parameters.xlsx", "result.json")) {
      assertThat(
              Run.json("simulate", shop, "--params", out.resolve(file), "--replications", 200)
                  .get("cost"))
          .isEqualTo(tuned.get("cost"));
    }
    assertThat(Run.json("simulate", shop, "--replications", 200).get("cost"))
        .isEqualTo(tuned.at("/baseline/cost"));
    assertThat(tuned.fieldNames())
        .toIterable()
        .contains(
            "format",
            "scenario",
            "seed",
            "parameters",
            "cost",
            "products",
            "machines",
            "method",
            "budget",
            "replications_used",
            "baseline");
  }

  @Test
  void aReplayRunsToItsLastDeliveryAndLeavesATrace() throws IOException {
    Path book =
        Files.writeString(
            folder.resolve("book.csv"),
            "order,product,arrival,due\nA,Housing,0,20\nB,Bracket,0,5\n");
    JsonNode result =
        Run.json("simulate", shop, "--orders", book, "--trace", folder.resolve("trace"));
    assertThat(result.at("/cost/half_width").isNull()).isTrue();
    assertThat(folder.resolve("trace/orders.csv"))
        .hasContent(
            """
            order,product,arrival,due,release,finish,delivery
            A,Housing,0,20,0,11,20
            B,Bracket,0,5,0,15,15
            """);
    assertThat(folder.resolve("trace/operations.csv"))
        .content()
        .startsWith(
"""
order,step,machine,start,end
A,1,Mill,0,7
A,2,Drill,7,11
B,1,Saw,0,3
B,2,Mill,7,13
""");
  }

  @Test
  void aWhatIfIsPairedOnTheSameBooks() throws IOException {
    JsonNode cases =
        Run.json("simulate", shop, "--machines", "Mill=2", "--replications", 200).get("cases");
    assertThat(cases.at("/1/difference/mean").asDouble())
        .isNegative()
        .isCloseTo(
            cases.at("/1/cost/mean").asDouble() - cases.at("/0/cost/mean").asDouble(),
            within(1e-9));
    assertThat(
            Run.json(
                    "simulate",
                    shop,
                    "--params",
                    "today",
                    "--params",
                    "arrival",
                    "--replications",
                    20)
                .at("/cases/1/difference/half_width")
                .asDouble())
        .isZero();
  }

  @Test
  void policiesAreRankedCheapestFirst() throws IOException {
    JsonNode ranking =
        Run.json("policies", shop, "--dispatch", "edd", "--budget", 2000, "--replications", 300)
            .get("ranking");
    assertThat(ranking)
        .hasSize(6)
        .allSatisfy(
            entry ->
                assertThat(entry.at("/above_best/share/mean").asDouble()).isGreaterThan(-0.02));
    assertThat(ranking.at("/5/policy").asText()).isEqualTo("arrival");
  }

  @Test
  void releaseListsWhatGoesAndWhyTheRestWaits() throws IOException {
    Path params =
        Files.writeString(
            folder.resolve("p.csv"), "product,wip_cap,release_lead\nBracket,1,20\nHousing,2,20\n");
    Path open =
        Files.writeString(
            folder.resolve("open.csv"),
"""
order,product,due,released
1,Bracket,105,yes
2,Bracket,110,no
3,Housing,115,no
4,Housing,150,no
""");
    Run.ok(
        "release",
        shop,
        "--params",
        params,
        "--orders",
        open,
        "--now",
        100,
        "--out",
        folder.resolve("list"));
    assertThat(folder.resolve("list/release.csv"))
        .hasContent(
            """
            order,product,quantity,due,action,until,reason
            3,Housing,1,115,release,,
            2,Bracket,1,110,wait,,wip_cap is full: 1 of 1 inside
            4,Housing,1,150,wait,130,too early
            """);
  }

  @Test
  void aGeneratedShopHasTheLoadThatWasAskedFor() throws IOException {
    Run.ok(
        "generate",
        folder.resolve("big"),
        "--products",
        500,
        "--machines",
        50,
        "--orders",
        100_000,
        "--load",
        0.9);
    JsonNode overview = Run.json("check", folder.resolve("big"));
    assertThat(overview.get("products")).hasSize(500);
    assertThat(
            overview.findValues("load").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElseThrow())
        .isCloseTo(0.9, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tune missing.csv|missing.csv: no such file",
        "tune exampel-1|did you mean 'example-1'",
        "tune example-1 --budget 0|--budget",
        "tune example-1 --method best|choose from psi",
        "tune example-1 --on-time 95|--on-time",
        "tune example-1 --warmup 1000|shorter than the horizon",
        "tune example-1 --holdout 2|needs an order history",
        "simulate example-1 --machines M9=2|unknown machine",
        "simulate example-1 --threads 0|--threads",
        "reproduce table9|choose from table1",
        "compare example-1 --master local|no Spark support",
        "tuen|tuen"
      })
  void aMistakeEndsWithStatusTwoAndNoStackTrace(String command, String cause) {
    Run run = Run.of((Object[]) command.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
  }

  @Test
  void badInputWritesNothingAndNoInputIsOverwritten() throws IOException {
    Path params =
        Files.writeString(
            folder.resolve("parameters.csv"), "product,wip_cap,release_lead\nBracket,1,20\n");
    assertThat(Run.of("simulate", shop, "--params", params, "--out", folder).err())
        .contains("is an input of this command");
    Files.writeString(shop, Files.readString(shop).replace(",9,", ",-9,"));
    assertThat(Run.of("tune", shop, "--out", folder.resolve("results")))
        .isEqualTo(
            new Run(
                2,
                "",
                "error: "
                    + shop
                    + ", row 2, column backlog_cost: '-9' must be 0 or more, but is negative"
                    + System.lineSeparator()));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.csv", "parameters.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tune",
        "simulate",
        "check",
        "release",
        "policies",
        "export",
        "generate",
        "compare",
        "reproduce",
        "serve",
        "completion"
      })
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(Run.ok(command, "--help")).contains("Example:  psishop " + command);
  }
}
