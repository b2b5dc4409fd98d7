package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.psishop.planning.internal.quote.QuoteResult;
import org.psishop.text.internal.Formats;

/** Shows what a new order can be promised for. */
public final class QuoteView {
  private static final int MOST_ORDERS = 25;

  private QuoteView() {}

  public static View of(QuoteResult quote) {
    PlanTables tables = new PlanTables(quote.basis());
    String order = Formats.plain(quote.quantity()) + " of " + quote.product();
    String confidence = Formats.plain(Math.rint(1_000 * quote.confidence()) / 10) + "% confidence";
    View view =
        new View()
            .decision(
                quote.by() != null
                    ? chanceBy(quote, order)
                    : quote.promise() == null
                        ? "No date can be promised for "
                            + order
                            + " with "
                            + confidence
                            + ", as it may not be finished as far ahead as can be simulated."
                        : "Promise "
                            + order
                            + " for "
                            + Formats.text(quote.promise())
                            + ", with "
                            + confidence
                            + ".");
    if (quote.promise() != null && !quote.promise().equals(quote.due()))
      view.decision(
          "Enter it as due at "
              + Formats.text(quote.due())
              + ". With a later due date it would go in later or be passed by other orders, and"
              + " miss the promise too often.");
    if (!quote.changes().isEmpty())
      view.text("This is with " + String.join(", and ", quote.changes()) + ".");
    if (quote.onTime() != null) view.text(outlook(quote)).text(consequence(quote));
    return view.table(
            tables.moved("Put at risk", quote.atRisk()).without("note").limitedTo(MOST_ORDERS))
        .table(PlanTables.unusable(quote.unusable()))
        .text(PlanView.basis(quote.basis()))
        .warningsOfTheResult(quote.warnings());
  }

  private static String chanceBy(QuoteResult quote, String order) {
    return (quote.promise() == null ? "Do not promise " : "You can promise ")
        + order
        + " for "
        + Formats.text(quote.by())
        + ": the chance is "
        + PlanTables.chance(requireNonNull(quote.onTime()).mean())
        + ".";
  }

  private static List<String> outlook(QuoteResult quote) {
    if (quote.onTime() == null || quote.finish().p50() == null) return List.of();
    int runs = quote.basis().replications();
    return List.of(
        runs == 1
            ? "One run " + (quote.onTime().mean() == 1 ? "keeps" : "misses") + " the promise."
            : "The promise is kept in "
                + PlanTables.chance(quote.onTime().mean())
                + " of "
                + Formats.count(runs)
                + " fresh runs.",
        "It would go in at about "
            + Formats.text(PlanTables.time(quote.releaseTime()))
            + ", and be finished at about "
            + Formats.text(PlanTables.time(quote.finish().p50()))
            + (quote.cause() == null ? "." : ". It waits longest at " + quote.cause() + "."));
  }

  private static String consequence(QuoteResult quote) {
    return "It puts "
        + (quote.atRisk().isEmpty()
            ? "no accepted order"
            : Formats.counted(quote.atRisk().size(), "accepted order"))
        + " at risk"
        + (quote.slips().isEmpty()
            ? ""
            : ", and delays " + quote.slips().size() + (quote.atRisk().isEmpty() ? "" : " more"))
        + ". "
        + PlanTables.changeInLateOrders(quote.moreLate());
  }
}
