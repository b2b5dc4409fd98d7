package org.psishop.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.examples.ShopGenerator;
import org.psishop.scenarios.internal.examples.StandardShop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Writes the tables of a synthetic shop that is drawn from a seed, or of one of the literature's.
 */
@Command(
    name = "generate",
    description = "Write a synthetic shop, drawn from a seed.",
    footer = {"", "Example:  psishop generate big-shop --products 200 --machines 30"})
final class GenerateCommand extends TablesCommand {
  @Parameters(paramLabel = "DIR", description = TARGET)
  Path target;

  @Option(
      names = "--model",
      order = 0,
      paramLabel = "NAME",
      description = "A standard shop: law-kelton, holthaus-rajendran or workload-control.")
  @Nullable StandardShop model;

  @Option(names = "--products", order = 1, paramLabel = "N", description = "Default: 20.")
  @Nullable Integer products;

  @Option(
      names = "--machines",
      order = 2,
      paramLabel = "N",
      description = "Work centres. Default: 6.")
  @Nullable Integer machines;

  @Option(
      names = "--load",
      order = 3,
      paramLabel = "SHARE",
      description = "Of the busiest work centre. Default: 0.85.")
  Converters.@Nullable Share load;

  @Option(
      names = "--orders",
      order = 4,
      paramLabel = "N",
      description = "Mean orders per replication. Default: those of 1000 periods, or the model's.")
  @Nullable Integer orders;

  @Option(names = "--seed", order = 5, paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Override
  public Integer call() {
    if (model != null && (products != null || machines != null || load != null))
      throw new InputException(
          "--model", "has its own products, machines and load; leave those options out");
    writeTables(
        model != null
            ? model.generate(orders, seed)
            : new ShopGenerator(
                    requireNonNullElse(products, 20),
                    requireNonNullElse(machines, 6),
                    load == null ? 0.85 : load.value(),
                    orders,
                    seed)
                .generate(),
        target,
        List.of());
    return 0;
  }
}
