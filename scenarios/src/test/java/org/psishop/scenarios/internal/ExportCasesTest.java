package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.psishop.Fixtures;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.input.Source;

/** Reads synthetic exports that each have one habit of real ones, and their clean twins. */
class ExportCasesTest {
  private static final Path FOLDER = Fixtures.resource("exports");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/exports/cases.csv", numLinesToSkip = 1)
  void anExportReadsAsItsCleanTwinOrSaysWhyNot(
      String name, String outcome, @Nullable String word, String command, @Nullable String clean) {
    List<String> told = new ArrayList<>();
    List<Object> read = List.of();
    try {
      read = read(command, told);
    } catch (InputException refusal) {
      told.add(String.valueOf(refusal.getMessage()));
    }
    List<Object> expected = clean == null ? List.of("nothing") : read(clean, new ArrayList<>());
    if (word == null || (outcome.contains("same") && read.equals(expected)))
      assertThat(read).as("%s", told).isEqualTo(expected);
    else assertThat(told.toString().replace(name, "")).containsIgnoringCase(word);
  }

  /** What a simulate or release command would work with. */
  private static List<Object> read(String command, List<String> told) {
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(MatchResult::group)
            .map(w -> w.replace("'", ""))
            .toList();
    Map<String, String> options = new HashMap<>();
    List<Map.Entry<String, String>> columns = new ArrayList<>();
    for (int i = 2; i + 1 < words.size(); i += 2) {
      options.put(words.get(i), words.get(i + 1));
      String[] pair = words.get(i + 1).split("=", 2);
      if (words.get(i).equals("--column")) columns.add(Map.entry(pair[0], pair[1]));
    }
    String skips = words.contains("--skip-bad-rows") ? "yes" : "no";
    ScenarioReader reader =
        new ScenarioReader(columns, List.of(new Assignment("", "skip_bad_rows", skips)), told::add);
    ScenarioFiles scenarioFiles = ScenarioFiles.at(FOLDER.resolve(words.get(1)));
    Source orders = source(options.get("--orders"));
    Source parameters = source(options.get("--params"));
    String now = options.get("--now");
    if (orders != null && now != null) {
      OpenOrders open = reader.readOpen(scenarioFiles, orders, now);
      // A twin says yes where an export may give the time of release.
      return List.of(
          open.orders().stream().map(own -> own.withReleasedAt(null)).toList(),
          policy(reader, parameters, open.shop(), open.today()));
    }
    Scenario scenario = reader.read(scenarioFiles, orders, orders != null);
    return List.of(
        // Times that were converted from another unit may differ in their last digits.
        scenario.shop().products().toString().replaceAll("(\\.\\d{12})\\d+", "$1"),
        scenario.shop().machines().stream().map(String::valueOf).sorted().toList(),
        scenario.demand(),
        policy(reader, parameters, scenario.shop(), scenario.baseline()));
  }

  private static Policy policy(
      ScenarioReader reader, @Nullable Source parameters, Shop shop, Policy today) {
    return parameters == null ? today : reader.readParameters(parameters, shop, today);
  }

  private static @Nullable Source source(@Nullable String name) {
    return name == null ? null : Source.read(FOLDER.resolve(name));
  }
}
