package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.Fixtures;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.simulation.Engine;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.space.SearchSpace;

class ReaderPropertiesTest {
  private static final List<String> NAMES =
      List.of("Gehäuse", "000123", "Pipe 3\"", "a,b", "x;y", "back\\slash", "two\nlines", "Ø 12 €");

  @Property(tries = 300, seed = "1")
  void whatIsWrittenInAnyDialectReadsBackEqual(@ForAll long seed) {
    Random random = new Random(seed);
    boolean comma = random.nextBoolean();
    Function<Double, String> number =
        value ->
            String.format(
                comma ? Locale.GERMANY : Locale.US, random.nextBoolean() ? "%,.2f" : "%.2f", value);
    List<Product> products = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    pick(random, "product", "Item", "PART NUMBER"),
                    "Route",
                    pick(random, "holding_cost", "Holding Cost"),
                    "backlog-cost",
                    "demand",
                    "remark")));
    for (String name : NAMES.subList(random.nextInt(NAMES.size()), NAMES.size())) {
      Product product =
          new Product(
              name,
              List.of(Operation.of("Säge", (1 + random.nextInt(999)) / 100.0)),
              random.nextInt(500_000) / 100.0,
              random.nextInt(900) / 100.0);
      products.add(product);
      rows.add(
          List.of(
              name,
              "Säge:" + number.apply(product.work(1)),
              number.apply(product.holdingCost()) + pick(random, "", " €"),
              number.apply(product.backlogCost()),
              "5%",
              pick(random, "", "n/a")));
    }
    assertThat(Fixtures.read(new Source("products.csv", written(rows, random))).shop().products())
        .isEqualTo(products);
  }

  @Property(tries = 300, seed = "2")
  void arbitraryBytesGiveAnInputError(@ForAll byte[] bytes, @ForAll boolean likeAWorkbook) {
    byte[] start = likeAWorkbook ? new byte[] {'P', 'K', 3, 4} : new byte[0];
    assertThatThrownBy(
            () ->
                Fixtures.read(
                    new Source(
                        "shop.csv",
                        ByteBuffer.allocate(start.length + bytes.length)
                            .put(start)
                            .put(bytes)
                            .array())))
        .isInstanceOf(InputException.class);
  }

  @Property(tries = 1_500, seed = "3")
  void aDamagedPlantGivesAScenarioThatRunsOrAnInputError(@ForAll long seed) {
    Random random = new Random(seed);
    List<Source> files =
        new ArrayList<>(
            List.of(
                Fixtures.file(
                    "products.csv",
"""
product,holding_cost,backlog_cost,wip_cap,release_lead,release_lead_max,on_time_target
A,1,2,3,40,50,0.9
B,1.5,2,3,40,,
"""),
                Fixtures.file(
                    "routings.csv",
"""
product,step,machine,time,setup
A,10,Saw,0.5,1
A,20,Mill,1:30,0
B,10,Mill,20 min,
"""),
                Fixtures.file(
                    "machines.csv",
"""
machine,count,hours,mtbf,mttr,time_cv
Saw,2,Mon-Fri 06:00-14:00,100,2,0.2
Mill,1,,,,
"""),
                Fixtures.file(
                    "orders.csv",
"""
order,product,arrival,due,quantity
1,A,2026-01-05 08:00,2026-01-20,5
2,B,14.01.2026,30 Jan 2026,2
"""),
                Fixtures.file(
                    "settings.csv",
"""
setting,value
time_unit,hour
hours,Mon-Fri 06:00-22:00
closed,2026-01-06..2026-01-08
horizon,200
warmup,10
""")));
    if (random.nextInt(8) == 0)
      files =
          new ArrayList<>(
              List.of(
                  new Source(
                      "plant.xlsx",
                      Spreadsheets.xlsx(
                          ScenarioTables.of(Fixtures.read(files.toArray(Source[]::new)))))));
    int which = random.nextInt(files.size());
    files.set(which, damaged(files.get(which), random));
    try {
      Scenario scenario = Fixtures.read(files.toArray(Source[]::new));
      Evaluator evaluator =
          Evaluator.of(scenario, RunWindow.of(scenario), new Sampling(1, 1, Engine.KERNEL, 1));
      SearchSpace space =
          SearchPlan.DEFAULT.with(PolicyKind.WORKLOAD, DispatchRule.edd()).space(evaluator);
      assertThat(space.problem(evaluator.simulation()).isFeasible(space.start())).isTrue();
      assertThat(evaluator.figures(space.policyAt(space.start())).cost().mean()).isFinite();
    } catch (InputException refusal) {
      assertThat(refusal.errors()).isNotEmpty();
    }
  }

  private static Source damaged(Source source, Random random) {
    StringBuilder text = new StringBuilder(new String(source.bytes(), StandardCharsets.ISO_8859_1));
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(3),
          source.isWorkbook()
              ? "\0"
              : pick(
                  random,
                  "",
                  "0",
                  "9",
                  "-",
                  ",",
                  ";",
                  "\"",
                  "\n",
                  ":",
                  ".",
                  "e8",
                  "e-9",
                  "%",
                  " ",
                  "99999999",
                  "\u00ff",
                  "\0"));
    }
    return new Source(source.name(), text.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  private static byte[] written(List<List<String>> rows, Random random) {
    String separator = pick(random, ",", ";", "\t");
    String end = pick(random, "\n", "\r\n");
    List<Integer> columns =
        new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
    Collections.shuffle(columns, random);
    StringBuilder text =
        new StringBuilder(
            pick(random, "", "sep=" + separator + end)
                + pick(random, "", "Export of products" + end + end));
    for (List<String> row : rows) {
      text.append(
          columns.stream()
              .map(row::get)
              .map(
                  cell ->
                      cell.contains(separator)
                              || cell.matches("(?s).*[\"\n].*")
                              || random.nextInt(4) == 0
                          ? '"' + cell.replace("\"", "\"\"") + '"'
                          : cell + pick(random, "", " "))
              .collect(joining(separator)));
      text.append(pick(random, end, end + end));
    }
    String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    return ((charset.startsWith("UTF") ? pick(random, "", "\uFEFF") : "") + text)
        .getBytes(Charset.forName(charset));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
