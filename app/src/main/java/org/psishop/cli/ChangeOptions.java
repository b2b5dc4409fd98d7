package org.psishop.cli;

import org.psishop.tuning.internal.ShopChange;
import picocli.CommandLine.Option;

/** Holds the options that change a scenario's demand, machines or crews. */
final class ChangeOptions extends CountOptions {
  @Option(
      names = "--demand",
      order = 40,
      paramLabel = "FACTOR",
      description = "Scale the number of orders, such as 1.1 or 85%%.")
  Converters.Share demand = new Converters.Share(1);

  ShopChange change() {
    return change(demand.value());
  }
}
