package org.psishop.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.ShopGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the tables of a synthetic shop that is drawn from a seed. */
@Command(
    name = "generate",
    description = "Write a synthetic shop, drawn from a seed.",
    footer = {"", "Example:  psishop generate big-shop --products 200 --machines 30"})
final class GenerateCommand extends TablesCommand {
  @Parameters(paramLabel = "DIR", description = TARGET)
  Path target;

  @Option(names = "--products", order = 1, paramLabel = "N", description = "Default: 20.")
  int products = 20;

  @Option(
      names = "--machines",
      order = 2,
      paramLabel = "N",
      description = "Work centres. Default: 6.")
  int machines = 6;

  @Option(
      names = "--load",
      order = 3,
      paramLabel = "SHARE",
      description = "Of the busiest work centre. Default: 0.85.")
  Converters.Share load = new Converters.Share(0.85);

  @Option(
      names = "--orders",
      order = 4,
      paramLabel = "N",
      description = "Mean orders per replication. Default: those of 1000 periods.")
  @Nullable Integer orders;

  @Option(names = "--seed", order = 5, paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Override
  public Integer call() {
    writeTables(
        new ShopGenerator(products, machines, load.value(), orders, seed).generate(),
        target,
        List.of());
    return 0;
  }
}
