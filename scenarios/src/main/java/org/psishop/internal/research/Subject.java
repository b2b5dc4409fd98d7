package org.psishop.internal.research;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psishop.internal.files.Bundle;
import org.psishop.internal.files.ScenarioReader;
import org.psishop.internal.study.ShopChange;
import org.psishop.internal.table.Source;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;

/**
 * A scenario as its files and options, so that another machine can read it, and a later run can
 * tell whether it is the same.
 *
 * @param builtIn whether it is an example as it ships
 */
public record Subject(
    String name,
    boolean builtIn,
    List<Content> files,
    List<List<String>> columns,
    List<ScenarioReader.Assignment> assignments,
    ShopChange change) {
  public record Content(String name, String base64) {}

  public static Subject of(
      Bundle bundle,
      List<Map.Entry<String, String>> columns,
      List<ScenarioReader.Assignment> assignments,
      ShopChange change) {
    List<Content> files =
        bundle.sources().stream()
            .filter(source -> source.bytes().length > 0)
            .map(
                source ->
                    new Content(
                        source.name().replaceFirst("(?s).*[/\\\\]", ""),
                        Base64.getEncoder().encodeToString(source.bytes())))
            .toList();
    return new Subject(
        bundle.name(),
        bundle.paths().isEmpty() && assignments.isEmpty() && change.equals(ShopChange.NONE),
        files,
        columns.stream().map(entry -> List.of(entry.getKey(), entry.getValue())).toList(),
        assignments,
        change);
  }

  static Subject example(String name) {
    return of(Bundle.example(name), List.of(), List.of(), ShopChange.NONE);
  }

  Scenario load() {
    Bundle bundle =
        new Bundle(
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
            .read(bundle));
  }

  /** The best parameters known under the paper's policy, which only the paper's examples have. */
  Optional<Policy> bestKnown(Scenario scenario) {
    if (!builtIn || !Published.EXAMPLES.contains(name)) return Optional.empty();
    return Optional.of(
        ScenarioReader.plain(note -> {})
            .readParameters(
                Bundle.resource("examples/" + name + ".best-known.csv"),
                scenario.shop(),
                scenario.baseline()));
  }
}
