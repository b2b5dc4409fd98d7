package org.psishop.research.internal;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tuning.internal.ShopChange;

/**
 * A scenario as its files and options, so that another machine can read it, and a later run can
 * tell whether it is the same.
 *
 * @param builtIn whether it is an example as it ships
 */
public record StudyInput(
    String name,
    boolean builtIn,
    List<Content> files,
    List<List<String>> columns,
    List<Assignment> assignments,
    ShopChange change)
    implements Subject {
  public record Content(String name, String base64) {}

  public static StudyInput of(
      ScenarioFiles scenarioFiles,
      List<Map.Entry<String, String>> columns,
      List<Assignment> assignments,
      ShopChange change) {
    List<Content> files =
        scenarioFiles.sources().stream()
            .filter(source -> source.bytes().length > 0)
            .map(
                source ->
                    new Content(
                        source.name().replaceFirst("(?s).*[/\\\\]", ""),
                        Base64.getEncoder().encodeToString(source.bytes())))
            .toList();
    return new StudyInput(
        scenarioFiles.name(),
        scenarioFiles.paths().isEmpty() && assignments.isEmpty() && change.equals(ShopChange.NONE),
        files,
        columns.stream().map(entry -> List.of(entry.getKey(), entry.getValue())).toList(),
        assignments,
        change);
  }

  static StudyInput example(String name) {
    return of(ScenarioFiles.example(name), List.of(), List.of(), ShopChange.NONE);
  }

  Scenario load() {
    ScenarioFiles scenarioFiles =
        new ScenarioFiles(
            name,
            files.stream()
                .map(file -> new Source(file.name, Base64.getDecoder().decode(file.base64)))
                .toList(),
            List.of());
    return change.applyTo(
        new ScenarioReader(
                columns.stream().map(pair -> Map.entry(pair.get(0), pair.get(1))).toList(),
                assignments,
                note -> {})
            .read(scenarioFiles));
  }

  /** The best parameters known under the paper's policy, which only the paper's examples have. */
  Optional<Policy> bestKnown(Scenario scenario) {
    if (!builtIn || !PublishedTables.EXAMPLES.contains(name)) return Optional.empty();
    return Optional.of(
        ScenarioReader.silent()
            .readParameters(
                ScenarioFiles.resource("examples/" + name + ".best-known.csv"),
                scenario.shop(),
                scenario.baseline()));
  }
}
