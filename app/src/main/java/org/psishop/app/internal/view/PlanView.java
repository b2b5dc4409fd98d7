package org.psishop.app.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.Difference;
import org.psishop.planning.internal.plan.PlanBasis;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;

/** Shows a day's plan: briefly for a terminal, and in full as a report or a workbook. */
public final class PlanView {
  public static final List<String> FILES = List.of("plan.html", "plan.xlsx", "plan.json");

  // What a terminal shows.
  private static final int MOST_ORDERS = 25;
  private static final int MOST_JOBS = 6;
  private static final int MOST_WEEKS = 6;

  private final DayPlan plan;
  private final PlanTables tables;
  private @Nullable ObjectNode document;

  public PlanView(DayPlan plan) {
    this.plan = plan;
    tables = new PlanTables(plan.basis());
  }

  public View summary() {
    View view =
        opening(MOST_ORDERS)
            .table(
                tables
                    .orders("At risk", atRisk())
                    .without("quantity", "finish p10", "now")
                    .limitedTo(MOST_ORDERS))
            .table(tables.held(plan.orders()))
            .table(tables.release(plan.orders()));
    if (atRisk().size() < plan.orders().size())
      view.table(
          tables
              .orders("Other orders", plan.orders().subList(atRisk().size(), plan.orders().size()))
              .without("quantity")
              .limitedTo(MOST_ORDERS));
    plan.dispatch()
        .forEach(
            list ->
                view.table(
                    tables.dispatch(list).named("Next at " + list.machine()).limitedTo(MOST_JOBS)));
    return view.table(tables.loadByWeek(plan.load(), MOST_WEEKS))
        .table(PlanTables.unusable(plan.unusable()))
        .text(legend())
        .text(basis(plan.basis()))
        .warningsOfTheResult(plan.warnings());
  }

  /** One of {@link #FILES}. The arguments are those of the command that makes it again. */
  public byte[] file(String name, List<String> arguments) {
    return switch (name) {
      case "plan.html" -> report(arguments).html();
      case "plan.xlsx" -> workbook();
      case "plan.json" -> Json.pretty(document()).getBytes(UTF_8);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Report report(List<String> arguments) {
    View view =
        opening(Integer.MAX_VALUE)
            .warnings(plan.warnings())
            .heading("Orders")
            .table(tables.orders("At risk", atRisk()).without("quantity", "finish p10", "now"))
            .table(tables.held(plan.orders()))
            .table(tables.release(plan.orders()))
            .table(
                tables
                    .orders("All open orders, those at risk first", plan.orders())
                    .without("quantity", "why at risk"))
            .table(PlanTables.unusable(plan.unusable()));
    if (!plan.orders().isEmpty()) {
      view.heading("Machines")
          .chart("gantt", "The open orders on the machines, with planned times")
          .chart("weeklyLoad", "Load against capacity, by week")
          .heading("Dispatch lists");
      plan.dispatch().forEach(list -> view.table(tables.dispatch(list)));
    }
    view.heading("What this plan rests on")
        .text(legend())
        .text(basis(plan.basis()))
        .table(settings(plan.basis()));
    return Report.of(
        plan.basis().scenario() + ": plan at " + plan.basis().now(),
        view,
        document(),
        arguments,
        plan.basis().seed());
  }

  /** It is made once, because for a large plan that takes long. */
  private synchronized ObjectNode document() {
    if (document == null) document = Json.document(plan);
    return document;
  }

  private byte[] workbook() {
    Grid about = Grid.of("Summary", plan.basis().scenario());
    Stream.of(
            headline(),
            legend(),
            basis(plan.basis()),
            plan.warnings().stream().map(own -> "Warning: " + own.message()).toList())
        .flatMap(List::stream)
        .flatMap(text -> WordUtils.wrap(text, 60, "\n", false).lines())
        .forEach(about::add);
    List<Grid> sheets =
        new ArrayList<>(
            List.of(about, tables.release(plan.orders()), tables.orders("Orders", plan.orders())));
    Difference whatIf = plan.whatIf();
    if (whatIf != null)
      sheets.addAll(
          List.of(tables.moved("Slips", whatIf.slips()), tables.moved("Gains", whatIf.gains())));

    plan.dispatch()
        .forEach(list -> sheets.add(tables.dispatch(list).named("At " + list.machine())));
    sheets.addAll(List.of(tables.load(plan.load()), settings(plan.basis())));
    if (!plan.unusable().isEmpty()) sheets.add(PlanTables.unusable(plan.unusable()));
    return Spreadsheets.xlsxToPrint(sheets);
  }

  /** A what-if leads with the difference. */
  private View opening(int mostOrders) {
    View view = new View();
    List<String> headline = headline();
    Difference whatIf = plan.whatIf();
    if (whatIf != null)
      view.decision(headline.get(0))
          .table(tables.moved("Slip", whatIf.slips()).limitedTo(mostOrders))
          .table(tables.moved("Gain", whatIf.gains()).limitedTo(mostOrders));
    return view.decision(headline.get(whatIf == null ? 0 : 1))
        .text(headline.subList(whatIf == null ? 1 : 2, headline.size()));
  }

  /** The sentences that a planner must not miss, the weightiest first. */
  public List<String> headline() {
    DayPlan.Summary summary = plan.summary();
    Difference whatIf = plan.whatIf();
    List<String> lines = new ArrayList<>();
    if (whatIf != null) lines.add(difference(whatIf));
    lines.add(
        "At "
            + plan.basis().now()
            + ": "
            + Formats.counted(summary.orders(), "open order")
            + ", "
            + Formats.count(summary.toRelease())
            + " to release, "
            + Formats.count(summary.atRisk())
            + " at risk"
            + (summary.overdue() == 0
                ? ""
                : ", of which " + Formats.count(summary.overdue()) + " overdue")
            + (plan.unusable().isEmpty() ? "." : "; " + plan.unusable().size() + " not planned."));
    lines.add(
        (summary.orders() == 0
                ? ""
                : "Expect " + PlanTables.orderCount(summary.late().mean()) + " to be late. ")
            + "Planned with "
            + plan.basis().settings().name()
            + ".");
    if (plan.nextRelease() != null)
      lines.add("The next release time is " + Formats.text(plan.nextRelease()) + ".");
    if (plan.betweenLists() != null) lines.add(plan.betweenLists());
    return lines;
  }

  private static String difference(Difference whatIf) {
    int slips = whatIf.slips().size();
    int gains = whatIf.gains().size();
    String moves =
        slips + gains == 0
            ? "no order clearly gains or slips"
            : (slips == 0 ? "no order" : Formats.counted(slips, "order"))
                + " will slip, and "
                + (gains == 0 ? "none" : Formats.count(gains))
                + " will gain";
    return "With "
        + String.join(", and ", whatIf.changes())
        + ": "
        + moves
        + ". "
        + PlanTables.changeInLateOrders(whatIf.moreLate())
        + " The plan includes this.";
  }

  private List<DayPlan.PlannedOrder> atRisk() {
    return plan.orders().stream().filter(DayPlan.PlannedOrder::atRisk).toList();
  }

  private static List<String> legend() {
    return List.of(
        "An order is finished by p50 in half of the runs, and between p10 and p90 in four of five."
            + " It is at risk with less than a 90% chance of being on time.",
        "The machines' lists use planned times, with no new orders or breakdowns. A load counts a"
            + " week's work and what is left waiting at its end.");
  }

  static List<String> basis(PlanBasis basis) {
    PlanBasis.Settings settings = basis.settings();
    return List.of(
        "Settings: "
            + settings.name()
            + ", of the policy "
            + settings.policy()
            + ". Machines take parts "
            + Phrases.rule(settings.values())
            + ".",
        (basis.replications() == 0
                ? ""
                : "From " + Formats.counted(basis.replications(), "simulated run") + ". ")
            + String.join(" ", basis.assumptions()));
  }

  private static Grid settings(PlanBasis basis) {
    Grid grid = Grid.of("Settings", "setting", "of", "value");
    grid.add("source", null, basis.settings().name());
    grid.add("policy", null, basis.settings().policy());
    grid.add(
        "dispatch",
        null,
        basis.settings().values().urgency() == null
            ? basis.settings().values().dispatch()
            : "urgency");
    basis
        .settings()
        .values()
        .entries()
        .forEach(own -> grid.add(own.setting(), own.owner(), own.value()));
    return grid;
  }
}
