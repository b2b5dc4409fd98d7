package org.psishop.planning.internal;

import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;

/** Gives the synthetic log that ships with psishop. */
public final class ExampleLog {
  public static final String NAME = "example-log";

  private ExampleLog() {}

  public static Source source() {
    return new Source(NAME + ".csv", ScenarioFiles.resource("logs/" + NAME + ".csv").bytes());
  }
}
