package org.psishop.cli;

import org.jspecify.annotations.Nullable;
import org.psishop.files.Reading;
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
  Reading withMoreSettings(Reading reading) {
    if (horizon != null) reading = reading.set("horizon", horizon, "--horizon");
    return warmup == null ? reading : reading.set("warmup", warmup, "--warmup");
  }
}
