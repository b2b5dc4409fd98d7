package org.psishop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psishop.files.ImportedShop;
import org.psishop.files.Reading;
import org.psishop.files.ScenarioCheck;
import org.psishop.planning.LearnedShop;
import org.psishop.planning.ShopLog;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.study.RankedPolicies;
import org.psishop.study.Tuning;

/** Holds the public API to the commands: both give the same JSON, and write the same files. */
class LibraryParityTest {
  private static final Reading QUIET = Reading.plain().notesTo(note -> {});

  @TempDir Path folder;

  @Test
  void aCheckTakesMappingsAndSettings() throws IOException {
    String shop = shop();
    ScenarioCheck check = mapped().set("horizon", "300").check(shop);

    assertThat(check.toJson()).isEqualTo(mappedCommand("check", shop, "--horizon", 300));
    assertThat(check.loads()).containsOnlyKeys("Saw", "Mill");
    assertThat(check.loads().get("Mill")).isCloseTo(0.6, within(1e-9));
    assertThat(check.warnings().get(0)).startsWith("option 'column'");
  }

  @Test
  void aTuningHasItsFrontierAndTheFilesWarnings() throws IOException {
    String shop = shop();
    Tuning tuning = mapped().study(shop).budget(200).replications(20).frontier().tune();

    assertThat(tuning.toJson())
        .isEqualTo(
            mappedCommand("tune", shop, "--budget", 200, "--replications", 20, "--frontier"));
    assertThat(tuning.warnings().get(0)).startsWith("option 'column'");
  }

  @Test
  void aRankingCoversEveryKindOfPolicy() throws IOException {
    String shop = shop();
    RankedPolicies ranked =
        mapped()
            .study(shop)
            .budget(30)
            .replications(10)
            .rank(List.of(), List.of(DispatchRule.edd()));

    assertThat(ranked.toJson())
        .isEqualTo(
            mappedCommand(
                "policies", shop, "--budget", 30, "--replications", 10, "--dispatch", "edd"));
    assertThat(ranked.entries()).hasSize(PolicyKind.values().length);
    assertThat(ranked.warnings().get(0)).startsWith("option 'column'");
  }

  @Test
  void anImportSaysWhatItWrote() {
    ImportedShop imported = QUIET.importInto(folder.resolve("java"), List.of("order-list"));

    assertThat(imported.toJson())
        .isEqualTo(Run.ok("import", "order-list", "--out", folder.resolve("command"), "--json"));
    assertThat(imported.warnings()).isNotEmpty();
    assertSameFiles(imported.files());
  }

  @Test
  void aLearnedShopIsWrittenAsTheCommandWritesIt() throws IOException {
    LearnedShop shop = ShopLog.of("example-log", QUIET).until("2026-04-06").learn();
    shop.writeTo(folder.resolve("java"));

    assertThat(shop.toJson())
        .isEqualTo(
            Run.ok(
                "learn",
                "example-log",
                "--until",
                "2026-04-06",
                "--out",
                folder.resolve("command"),
                "--json"));
    assertSameFiles(List.of("products.csv", "orders.csv", "settings.csv", "open.csv", "fit.json"));
    assertThat(shop.scenario().caveats().fit()).isEqualTo(shop.fit());

    Path edited = Files.writeString(folder.resolve("java/products.csv"), "edited");
    assertThatThrownBy(() -> shop.writeTo(folder.resolve("java")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is already there");
    assertThat(edited).hasContent("edited");
  }

  @Test
  void aLogInMemoryReadsAsOneOnADisk() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            """
            order,operation,Wo,start,end
            A,10,Saw,1,2
            A,20,Mill,2,5
            B,10,Saw,4,5
            B,20,Mill,6,9
            """);
    Path orders = Files.writeString(folder.resolve("book.csv"), "order,product\nA,Pin\nB,Pin\n");
    Reading reading = QUIET.column("machine", "Wo").set("time_unit", "hour");
    LearnedShop shop =
        ShopLog.of("log.csv", Files.readAllBytes(log), reading)
            .orders("book.csv", Files.readAllBytes(orders))
            .learn();

    assertThat(shop.scenario().shop().productIndex()).containsOnlyKeys("Pin");
    assertThat(shop.toJson())
        .isEqualTo(ShopLog.of(log.toString(), reading).orders(orders).learn().toJson());
  }

  @Test
  void aMistakeIsAnInputExceptionThatNamesItsPlace() {
    Path missing = folder.resolve("missing.csv");
    assertRefused(() -> ShopLog.of(missing.toString(), QUIET).learn(), "missing.csv");
    assertRefused(() -> ShopLog.of("example-log", QUIET).orders(missing), "missing.csv");
    assertRefused(() -> ShopLog.of("example-log", QUIET).until("soon").learn(), "option 'until'");
    assertRefused(() -> QUIET.importInto(folder, missing), "missing.csv");
    assertRefused(() -> QUIET.set("horizon", "x", "Run length").check("example-1"), "Run length");
  }

  /** Its header Zeug needs a mapping. */
  private String shop() throws IOException {
    return Files.writeString(
            folder.resolve("shop.csv"),
            """
            Zeug,route,holding_cost,backlog_cost,demand,due_min,due_max
            Pin,Saw:3 > Mill:6,2,9,0.1,10,40
            """)
        .toString();
  }

  /** The second mapping is not used, which earns a warning. */
  private static Reading mapped() {
    return QUIET.column("product", "Zeug").column("product", "Ding");
  }

  /** Only the command line words a warning with its flags. */
  private static String mappedCommand(Object... arguments) {
    Stream<String> options =
        Stream.of("--column", "product=Zeug", "--column", "product=Ding", "--json");
    return Run.ok(Stream.concat(Stream.of(arguments), options).toArray())
        .replace("--column", "option 'column'");
  }

  private void assertSameFiles(List<String> names) {
    assertThat(names).isNotEmpty();
    for (String name : names)
      assertThat(folder.resolve("java").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("command").resolve(name));
  }

  private static void assertRefused(Runnable step, String place) {
    assertThatThrownBy(step::run).isInstanceOf(InputException.class).hasMessageContaining(place);
  }
}
