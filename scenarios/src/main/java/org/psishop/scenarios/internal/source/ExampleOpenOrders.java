package org.psishop.scenarios.internal.source;

import java.util.Optional;
import org.psishop.tables.internal.input.Source;

/** Gives the synthetic open orders that ship with the example plant. */
public final class ExampleOpenOrders {
  public static final String FILE = "open.csv";

  /** The moment at which they are open: the first morning after the plant's order history. */
  public static final String NOW = "2026-07-06 06:00";

  private ExampleOpenOrders() {}

  /** Empty for any other scenario, even one on a disk that is named plant. */
  public static Optional<Source> of(ScenarioFiles files) {
    return files.name().equals("plant") && files.paths().isEmpty()
        ? Optional.of(ScenarioFiles.resource("examples/plant/" + FILE))
        : Optional.empty();
  }
}
