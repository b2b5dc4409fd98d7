package org.psishop.scenarios.internal.source;

import java.util.List;
import java.util.Optional;
import org.psishop.tables.internal.input.Source;

/** Gives the synthetic open orders that ship with the examples plant and workshop. */
public final class ExampleOpenOrders {
  public static final String FILE = "open.csv";

  /** The moment at which they are open: the first morning after their order histories. */
  public static final String NOW = "2026-07-06 06:00";

  private ExampleOpenOrders() {}

  /** Empty for any other scenario, even one on a disk that is named plant. */
  public static Optional<Source> of(ScenarioFiles files) {
    return List.of("plant", "workshop").contains(files.name()) && files.paths().isEmpty()
        ? Optional.of(ScenarioFiles.resource("examples/" + files.name() + "/" + FILE))
        : Optional.empty();
  }
}
