package org.psishop.cli;

import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.QuoteView;
import org.psishop.planning.internal.changes.ChangeText;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.planning.internal.quote.QuoteResult;
import org.psishop.planning.internal.quote.Quoter;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "quote",
    description =
        "Give the earliest date that a new order can be promised, and whom it puts at risk.",
    footer = {
      "",
      "Example:  psishop quote plant --orders open.csv --now 2026-07-06 --product \"Gear 00212\""
    })
final class QuoteCommand extends MorningCommand {
  @Option(
      names = "--product",
      order = 4,
      required = true,
      paramLabel = "NAME",
      description = "What is ordered.")
  String product;

  @Option(
      names = "--quantity",
      order = 5,
      paramLabel = "N",
      description = "Default: the product's usual lot.")
  @Nullable Double quantity;

  @Option(
      names = "--confidence",
      order = 5,
      paramLabel = "SHARE",
      description = "How often the promise is to be kept, from 50%% to 99%%. Default: 90%%.")
  Converters.Share confidence = new Converters.Share(0.9);

  @Option(
      names = "--by",
      order = 5,
      paramLabel = "DATE",
      description = "Give the chance of finishing by this date.")
  @Nullable String by;

  @Override
  public Integer call() {
    Morning morning = morning(ScenarioFiles.locate(open.name, this::note));
    Double deadline = by == null ? null : ChangeText.deadline(by, morning.open());
    QuoteResult quote =
        Quoter.quote(
            morning,
            new Quoter.Request(product, quantity, confidence.value(), deadline),
            whatIf.read(morning),
            run.sampling());
    show(quote, QuoteView.of(quote));
    return 0;
  }
}
