package org.psishop.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.psishop.app.internal.web.ShopClient.part;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.app.internal.store.DiskStorage;
import org.psishop.app.internal.store.ShopSettings;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.PageWording;
import org.psishop.cli.Run;

class ShopRoutesTest {
  private static final String PRODUCTS =
      "Teil,route,holding_cost,backlog_cost,demand\nA,Saw:3 > Mill:6,2,9,0.06\nB,Mill:4,1,5,0.08\n";
  private static final String OPEN = "Los,Teil,due,released\n1,A,110,yes\n2,B,112,no\n3,A,125,no\n";

  @TempDir Path data;
  private ShopClient client;
  private Path shop;

  @BeforeEach
  void startWithAMappedShop() throws Exception {
    client = new ShopClient(data);
    shop = data.resolve("s");
    assertThat(client.form("", part("files:s.csv", PRODUCTS)).at("/unmapped/0/headers/0").asText())
        .isEqualTo("Teil");
    client.post(
        "/s/reading",
        "{'columns': {'Teil': 'product', 'Los': 'order'}, 'settings': {'dispatch': 'fifo',"
            + " 'horizon': '100', 'decimal': 'point'}}");
    client.form("/s/open-orders", part("orders:monday.csv", OPEN), part("now", "100"));
  }

  @AfterEach
  void stop() {
    client.close();
  }

  @Test
  void theCommandLineReadsTheFolderAndGivesTheSameFigures() throws Exception {
    edit(
        "{'setting': 'wip_cap', 'owner': 'A', 'value': 2}, {'setting': 'release_lead', 'owner':"
            + " 'B', 'value': 10.125}");
    JsonNode planned = client.post("/s/plans", "{'seed': 3}").get("result");

    assertThat(planned.at("/settings/name").asText()).isEqualTo("today's settings, edited");
    assertThat(planned.at("/settings/parameters/1/release_lead").asDouble()).isEqualTo(10.125);
    assertSame(planned, morning("plan", "--seed", 3));
    assertSame(
        client
            .post("/s/what-if", "{'down': ['Mill=115'], 'rush': ['3'], 'machines': {'Saw': 2}}")
            .get("result"),
        morning("plan", "--down", "Mill=115", "--rush", 3, "--machines", "Saw=2"));
    assertSame(
        client.post("/s/quote", "{'product': 'B', 'confidence': 0.8}").get("result"),
        morning("quote", "--product", "B", "--confidence", 0.8));
    assertThat(client.post("/s/cost", "{'demand': 1.1}").at("/result/cases").findValues("cost"))
        .isNotEmpty()
        .isEqualTo(
            Run.json(
                    "simulate",
                    shop,
                    "--params",
                    shop.resolve(ShopSettings.PARAMETERS),
                    "--demand",
                    1.1)
                .get("cases")
                .findValues("cost"));
    assertThat(Run.json("check", shop).get("dispatch").asText()).isEqualTo("fifo");
    assertThat(Run.json("check", shop, "--set", "dispatch=spt").get("dispatch").asText())
        .isEqualTo("spt");
  }

  @Test
  void aTuningKeepsWhatIsLockedAndGivesTheCommandLinesBytes() throws Exception {
    edit(
        "{'setting': 'wip_cap', 'owner': 'A', 'value': 2, 'locked': true}, {'setting':"
            + " 'release_lead', 'owner': 'B', 'locked': true}");
    client.search("/s", "tunings", "{'budget': 300}");

    assertThat(client.text("/s/files/tunings/0001/result.json"))
        .isEqualTo(
            Run.ok(
                "tune",
                shop,
                "--budget",
                300,
                "--keep",
                shop.resolve(ShopSettings.KEEP),
                "--json"));
    client.post("/s/settings", "{'from': 'tuning'}");
    assertThat(client.text("/s/parameters.csv")).contains("\nA,2,").containsPattern("\nB,\\d*,,");
    assertThat(client.get("/s/tunings/latest").get("blocks").toString())
        .contains("Kept as given: wip_cap of A = 2")
        .doesNotContain("--");
    client.post("/s/reading", "{'columns': {'Teil': 'product'}, 'settings': {}}");
    assertThat(client.get("/s").at("/results/tunings/out_of_date").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"workload", "urgency", "lums-cor", "conwip"})
  void everyPolicysSettingsPassThroughTheEditorWhole(String policy) throws Exception {
    client.search("/s", "tunings", "{'budget': 100, 'policy': '" + policy + "'}");
    JsonNode settings = client.post("/s/settings", "{'from': 'tuning'}").get("settings");
    String before = client.text("/s/parameters.csv");

    JsonNode saved =
        client.post(
            "/s/settings",
            "{'dispatch': 'fifo', 'values': "
                + settings.get("values").toString().replace("false", "true")
                + "}");

    assertThat(saved.at("/settings/name").asText()).isEqualTo("the settings of tuning 1");
    assertThat(client.text("/s/parameters.csv")).isEqualTo(before);
    client.search("/s", "tunings", "{'budget': 100, 'policy': '" + policy + "'}");
    assertThat(client.text("/s/files/tunings/0002/parameters.csv")).isEqualTo(before);
  }

  @Test
  void theBestOfARankingCanBeUsed() throws Exception {
    client.search("/s", "rankings", "{'budget': 50}");

    assertThat(client.text("/s/files/rankings/0001/result.json"))
        .isEqualTo(Run.ok("policies", shop, "--budget", 50, "--dispatch", "fifo", "--json"));
    assertThat(client.post("/s/settings", "{'from': 'ranking'}").at("/settings/name").asText())
        .contains("ranking 1");
  }

  @Test
  void everythingIsThereAfterARestart() throws Exception {
    client.form(
        "/s/settings", part("file:saved.csv", "product,wip_cap,release_lead\nA,3,20\nB,4,15\n"));
    client.post("/s/plans", "{}");
    JsonNode before = client.get("/s");
    String plan = client.text("/s/plans/latest");

    restart();

    assertThat(client.get("/s")).isEqualTo(before);
    assertThat(client.text("/s/plans/latest"))
        .isEqualTo(plan)
        .contains("the settings from saved.csv");
    assertThat(before.at("/results/plans/out_of_date").toString()).isEqualTo("false");
  }

  @Test
  void aChangeThatWasCutShortIsWholeOrAbsent() throws Exception {
    write(DiskStorage.UNFINISHED + "/write/s.csv", PRODUCTS.substring(0, 50));
    write(DiskStorage.COMMITTED + "/write/products.csv", PRODUCTS + "C,Saw:1,1,1,0.01\n");
    write(DiskStorage.COMMITTED + "/remove/s.csv", "");

    restart();

    assertThat(client.get("/s").at("/overview/products")).hasSize(3);
    assertThat(shop.toFile().list())
        .containsExactlyInAnyOrder("products.csv", "reading.json", "today", "earlier");
  }

  @Test
  void aDamagedFileIsNamedAndKeptWhenItIsReplaced() throws Exception {
    client.post("/s/plans", "{}");
    write("plans/0001/page.json", "{\"result\": {");
    write(ShopSettings.PARAMETERS, "product,wip_cap,release_lead\nA,many,1\n");
    assertThat(client.get("/s/plans/latest").get("error").asText())
        .contains("plans/0001/page.json: is damaged");
    assertThat(client.get("/s").at("/settings/problem/error").asText())
        .contains("settings/parameters.csv, row 2", "'many'");
    assertThat(client.post("/s/plans", "{}").get("error").asText()).contains("'many'");
    assertThat(client.post("/s/settings", "{'from': 'today'}").at("/settings/values")).isNotEmpty();

    write("reading.json", "{\"columns\": {\"Tei");
    assertThat(client.get("/s").at("/problem/error").asText())
        .contains("reading.json: is not valid JSON");
    assertThat(Run.of("check", shop).err()).contains("reading.json: is not valid JSON");
    assertThat(
            client
                .post("/s/reading", "{'columns': {'Teil': 'product'}, 'settings': {}}")
                .at("/overview/products"))
        .hasSize(2);

    assertThat(filesIn(shop.resolve("earlier")).stream().map(file -> contentOf(file.toFile())))
        .contains("{\"columns\": {\"Tei", "product,wip_cap,release_lead\nA,many,1\n");
  }

  @Test
  void settingsEditedByHandAreUsedAndSaySo() throws Exception {
    client.post("/s/settings", "{'from': 'arrival'}");
    write(ShopSettings.PARAMETERS, "product,wip_cap,release_lead\nA,7,1\nB,,\n");

    JsonNode settings = client.post("/s/plans", "{}").at("/result/settings");

    assertThat(settings.get("name").asText()).isEqualTo("the file settings/parameters.csv");
    assertThat(settings.at("/parameters/0/wip_cap").asInt()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../out",
        "..",
        ".",
        "..\\\\..\\\\out",
        "/out",
        ".psishop-committed",
        "CON",
        "a:b",
        "reading.json",
        "  "
      })
  void noNameLeavesItsFolder(String name) throws Exception {
    JsonNode made = client.form("", part("name", name), part("files:" + name + ".csv", PRODUCTS));
    client.form("/s/files", part("files:" + name, "x"));

    Path folder = Path.of(made.get("folder").asText());
    assertThat(folder).hasParentRaw(data).isDirectoryContaining("glob:**.csv");
    assertThat(data.toFile().list()).containsExactlyInAnyOrder("s", made.get("name").asText());
    assertThat(client.get("/s").get("files")).hasSize(2);
    assertThat(shop.resolve("reading.json")).content().contains("Teil");
  }

  @Test
  void whatIsNotOursIsLeftAloneAndNotServed() throws Exception {
    Path foreign =
        Files.writeString(
            Files.createDirectory(data.resolve("plant")).resolve("products.csv"), "mine");
    write("letter.doc", "private");

    assertThat(client.form("", part("example", "plant")).get("name").asText()).isEqualTo("plant-2");
    for (String path :
        List.of(
            "/plant/files/products.csv",
            "/s/files/letter.doc",
            "/s/files/plans/..%2Fletter.doc",
            "/..%2Fplant")) assertThat(client.text(path)).doesNotContain("mine", "private");
    assertThat(client.delete("/s/files/letter.doc").has("error")).isTrue();
    assertThat(client.delete("/s").get("shops").toString()).isEqualTo("[\"plant-2\"]");

    assertThat(foreign).hasContent("mine");
    assertThat(data.resolve(".removed/s/letter.doc")).hasContent("private");
  }

  @Test
  void oneFileTakesThePlaceOfAWorkbooksSheet(@TempDir Path folder) throws Exception {
    Run.ok("export", "plant", folder.resolve("w.xlsx"));
    Run.ok("export", "plant", folder.resolve("plant"));
    client.form("", part("files:w.xlsx", Files.readAllBytes(folder.resolve("w.xlsx"))));

    JsonNode changed =
        client.form(
            "/w/files",
            part(
                "files:machines.csv",
                Files.readString(folder.resolve("plant/machines.csv")).replace("Saw,1", "Saw,4")));

    assertThat(changed.at("/overview/machines/0/count").asInt()).isEqualTo(4);
    assertThat(Run.json("check", data.resolve("w")).get("machines"))
        .isEqualTo(changed.at("/overview/machines"));
    assertThat(client.delete("/w/files/machines.csv").at("/overview/machines/0/count").asInt())
        .isEqualTo(1);
  }

  @Test
  void aLogLearnedUntilAMomentCanBePlannedFromThere(@TempDir Path out) throws Exception {
    JsonNode fit = Run.json("learn", "example-log", "--until", "2026-05-18", "--out", out);
    client.form("/learn", part("example", "example-log"), part("until", "2026-05-18"));

    assertThat(client.get("/example-log/learned/latest").get("data")).isEqualTo(fit);
    assertThat(client.post("/example-log/plans", "{}").at("/result/orders"))
        .hasSize(Files.readAllLines(out.resolve("open.csv")).size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "what-if | {'down': ['Oven=120']} | “Machine down”: unknown",
        "what-if | {'down': [null]} | must not hold null",
        "what-if | {} | Nothing is changed",
        "plans | {'rush': ['1']} | takes no changes",
        "quote | {'product': 'A', 'confidence': 2} | “Confidence”: must be",
        "cost | {'machines': {'Saw': 0}} | “Number of machines”: the count",
        "tunings | {'holdout': 2} | “Weeks held out”: needs an order history",
        "settings | {'values': [{'setting': 'wip_cap', 'owner': 'A', 'value': 0}]} | wip_cap of A:",
        "settings | {'values': [{}]} | is not valid",
        "settings | {'from': 'tuning'} | no tunings yet",
        "reading | {'columns': []} | needs"
      })
  void aRefusalSpeaksOfThePagesFields(String route, String body, String message) throws Exception {
    assertThat(client.post("/s/" + route, body).path("error").asText()).contains(message);
  }

  /** Any option or flag in the messages of the modules that the page calls. */
  @Test
  void noMessageReachesThePageWithAFlag() throws IOException {
    List<String> literals = new ArrayList<>();
    for (String source :
        List.of(
            "tables",
            "scenarios",
            "tuning",
            "planning",
            "app/src/main/java/org/psishop/app/internal/view")) {
      for (Path file :
          filesIn(Path.of("..", source.contains("/") ? source : source + "/src/main/java"))) {
        if (!file.endsWith("PageWording.java") && !file.endsWith("CommandLineAdvice.java"))
          Pattern.compile("\"([^\"\n]*(option '|--[a-z])[^\"\n]*)\"")
              .matcher(Files.readString(file))
              .results()
              .forEach(found -> literals.add(found.group(1)));
      }
    }

    assertThat(PageWording.of(literals))
        .hasSizeGreaterThan(40)
        .noneMatch(Pattern.compile("option '|--[a-z]").asPredicate());
    assertThat(PageWording.of(CommandLineAdvice.of("to read it, add option 'column' count=HEADER")))
        .isEqualTo("to read it, name it as count under “Columns”");
  }

  private void edit(String values) throws Exception {
    assertThat(
            client
                .post("/s/settings", "{'dispatch': 'fifo', 'values': [" + values + "]}")
                .path("errors")
                .toString())
        .isEmpty();
  }

  private JsonNode morning(String command, Object... more) throws IOException {
    return Run.json(
        Stream.concat(
                Stream.of(
                    command,
                    shop,
                    "--orders",
                    shop.resolve("today/open.csv"),
                    "--now",
                    100,
                    "--params",
                    shop.resolve(ShopSettings.PARAMETERS)),
                Stream.of(more))
            .toArray());
  }

  /** Only the settings' name differs: the command line calls them by their file. */
  private static void assertSame(JsonNode page, JsonNode commandLine) {
    ((ObjectNode) commandLine.get("settings")).set("name", page.at("/settings/name"));
    assertThat(page).isEqualTo(commandLine);
  }

  private void restart() {
    client.close();
    client = new ShopClient(data);
  }

  private void write(String path, String content) throws IOException {
    Files.createDirectories(shop.resolve(path).getParent());
    Files.writeString(shop.resolve(path), content);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void withoutADataFolderAShopLastsUntilTheServerStops() throws Exception {
    try (ShopClient forgetful = new ShopClient(null)) {
      assertThat(forgetful.form("", part("example", "example-1")).get("folder").isNull()).isTrue();
      assertThat(forgetful.get("").get("shops")).hasSize(1);
    }
    try (ShopClient next = new ShopClient(null)) {
      assertThat(next.get("/example-1").get("error").asText()).contains("no shop 'example-1'");
    }
  }
}
