package org.psishop.planning;

import java.util.List;
import org.psishop.planning.internal.quote.QuoteResult;
import org.psishop.shop.ShopCalendar;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;

/** Holds the earliest date that a new order can be promised. Times are on the shop's clock. */
public final class Quote {
  private final QuoteResult result;
  private final ShopCalendar calendar;

  Quote(QuoteResult result, ShopCalendar calendar) {
    this.result = result;
    this.calendar = calendar;
  }

  /** Infinite if no date is safe as far as was simulated. */
  public double promise() {
    return Plan.timeOf(result.promise(), calendar);
  }

  /**
   * The due date to enter the order with. It is before the promise only where the settings release
   * too late for the confidence.
   */
  public double due() {
    return Plan.timeOf(result.due(), calendar);
  }

  /** The accepted orders that it puts at risk. */
  public List<String> atRisk() {
    return Plan.idsOf(result.atRisk());
  }

  public List<String> warnings() {
    return result.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop quote --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(result));
  }
}
