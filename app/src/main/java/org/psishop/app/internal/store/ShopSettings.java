package org.psishop.app.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.parameters.ParametersTable;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;

/**
 * Keeps the release settings that a shop has in use, what they are called, and which are locked.
 * Without a file, those in use are today's.
 */
public record ShopSettings(StoredShop shop) {
  public static final String PARAMETERS = "settings/parameters.csv";
  public static final String KEEP = "settings/keep.csv";
  public static final String TODAY = "today's settings";
  private static final String ABOUT = "settings/about.json";

  /** The name only holds for the file with this checksum. */
  private record About(String name, String checksum) {}

  public Optional<Source> file() {
    return shop.file(PARAMETERS);
  }

  public String name() {
    JsonNode about = shop.note(ABOUT);
    return file()
        .map(
            own ->
                StoredShop.digest(own.bytes()).equals(about.path("checksum").asText())
                    ? about.path("name").asText(PARAMETERS)
                    : "the file " + PARAMETERS)
        .orElse(TODAY);
  }

  /** The reader must have read the scenario. */
  public Policy policy(ScenarioReader reader, Scenario scenario) {
    return file()
        .map(own -> reader.readParameters(own, scenario.shop(), scenario.baseline()))
        .orElse(scenario.baseline());
  }

  public KeptSettings kept(ScenarioReader reader, Scenario scenario) {
    return shop.file(KEEP)
        .map(own -> reader.readKept(own, scenario.shop()))
        .orElse(KeptSettings.NONE);
  }

  /** Those of the cells that are locked replace the earlier locks. */
  public void save(Scenario scenario, Policy policy, String name, List<SettingCell> cells) {
    Map<String, byte[]> written = new LinkedHashMap<>();
    if (!name.equals(TODAY)) {
      byte[] table = Spreadsheets.csv(ParametersTable.of(scenario, policy));
      written.put(PARAMETERS, table);
      written.put(ABOUT, StoredShop.noteOf(new About(name, StoredShop.digest(table))));
    }
    List<SettingCell> locked = cells.stream().filter(SettingCell::locked).toList();
    if (!locked.isEmpty()) written.put(KEEP, Spreadsheets.csv(SettingCell.table(locked, null)));
    shop.change(
        written,
        Stream.of(PARAMETERS, ABOUT, KEEP).filter(path -> !written.containsKey(path)).toList());
  }
}
