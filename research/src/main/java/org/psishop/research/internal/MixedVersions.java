package org.psishop.research.internal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Warning;

/** Warns when a resumed study holds runs that different versions of the program made. */
final class MixedVersions {
  private MixedVersions() {}

  static List<Warning> warnings(List<ScenarioRuns> results) {
    Map<String, Long> runsByVersion =
        results.stream()
            .flatMap(own -> own.runs().stream())
            .collect(groupingBy(RunResult::version, TreeMap::new, counting()));
    if (runsByVersion.size() < 2) return List.of();
    String counts =
        runsByVersion.entrySet().stream()
            .map(entry -> Formats.counted(entry.getValue(), "run") + " by " + entry.getKey())
            .collect(joining(", "));
    String change =
        runsByVersion.containsKey(RunResult.FIRST_RELEASE)
            ? "psi, sensitivity and the best known parameters of examples 3 and 4 have changed"
                + " since "
                + RunResult.FIRST_RELEASE
            : "Methods and best known parameters may differ between them";
    return List.of(
        new Warning(
            "mixed_versions",
            List.copyOf(runsByVersion.keySet()),
            "This study mixes versions of psishop: "
                + counts
                + ". "
                + change
                + ", so the figures may describe no one version. Use a new folder to make every run"
                + " with this one."));
  }
}
