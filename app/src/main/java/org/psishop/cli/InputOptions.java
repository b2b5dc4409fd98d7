package org.psishop.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.Assignment;
import picocli.CommandLine.Option;

/** Holds the options for how a scenario's files are read, and for how long it is run. */
final class InputOptions extends ReadingOptions {
  @Option(
      names = "--horizon",
      order = 50,
      paramLabel = "TIME",
      description = "The length of a replication, such as 2000 or '26 weeks'.")
  @Nullable String horizon;

  @Option(
      names = "--warmup",
      order = 51,
      paramLabel = "TIME",
      description = "The time before costs start to count.")
  @Nullable String warmup;

  @Override
  List<Assignment> ownAssignments() {
    List<Assignment> all = new ArrayList<>();
    if (horizon != null) all.add(new Assignment("--horizon", "horizon", horizon));
    if (warmup != null) all.add(new Assignment("--warmup", "warmup", warmup));
    return all;
  }
}
