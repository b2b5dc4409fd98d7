package org.psishop.app.internal.view;

import java.util.List;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.Difference;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;

/**
 * Lays a plan out in the sections of the web page.
 *
 * @param opening what comes before the tables: in a what-if, the difference
 * @param dispatch a table for each work centre
 */
public record PlanPage(
    List<PageBlock> opening,
    List<PageBlock> warnings,
    PageBlock atRisk,
    PageBlock release,
    PageBlock waiting,
    PageBlock orders,
    List<PageBlock> dispatch,
    PageBlock load,
    List<PageBlock> basis) {
  public static PlanPage of(DayPlan plan) {
    PlanTables tables = new PlanTables(plan.basis());
    return new PlanPage(
        PageBlock.of(opening(plan, tables)),
        PageBlock.of(
            new View().warnings(plan.warnings()).table(PlanTables.unusable(plan.unusable()))),
        PageBlock.of(
            tables
                .orders(
                    "At risk", plan.orders().stream().filter(DayPlan.PlannedOrder::atRisk).toList())
                .without("quantity", "finish p10")),
        PageBlock.of(tables.release(plan.orders())),
        PageBlock.of(waiting(plan)),
        PageBlock.of(tables.orders("All open orders", plan.orders())),
        plan.dispatch().stream().map(list -> PageBlock.of(tables.dispatch(list))).toList(),
        PageBlock.of(tables.loadByWeek(plan.load(), Integer.MAX_VALUE)),
        PageBlock.of(new View().text(PlanView.basis(plan.basis()))));
  }

  /** The page gives a plain plan's counts as figures, so they need no sentence. */
  private static View opening(DayPlan plan, PlanTables tables) {
    View view = new View();
    Difference whatIf = plan.whatIf();
    if (whatIf != null)
      return view.decision(new PlanView(plan).headline().get(0))
          .table(tables.moved("Orders that slip", whatIf.slips()))
          .table(tables.moved("Orders that gain", whatIf.gains()));
    if (plan.nextRelease() != null)
      view.text("The next release time is " + Formats.text(plan.nextRelease()) + ".");
    return plan.betweenLists() == null ? view : view.text(plan.betweenLists());
  }

  private static Grid waiting(DayPlan plan) {
    Grid grid =
        Grid.of(
            "Not released yet",
            "order",
            "product",
            "quantity",
            "due",
            "goes in at about",
            "why it waits");
    for (DayPlan.PlannedOrder own : plan.orders()) {
      if (own.status() == DayPlan.Status.WAITING && !own.release())
        grid.add(
            own.order(),
            own.product(),
            own.quantity(),
            PlanTables.time(own.due()),
            PlanTables.time(own.releaseTime()),
            own.explanation());
    }
    return grid;
  }
}
