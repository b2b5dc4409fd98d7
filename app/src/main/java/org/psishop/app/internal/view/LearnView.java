package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.psishop.planning.internal.learn.Fit;
import org.psishop.planning.internal.learn.LearnResult;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;

/** Builds the views of what was learned from a log, and of how well it fits. */
public final class LearnView {
  /** A terminal shows only so many machines and waits. */
  private static final int MOST_IN_A_SUMMARY = 10;

  private final LearnResult result;
  private final LearnResult.Found found;
  private final Fit fit;

  public LearnView(LearnResult result) {
    this.result = result;
    found = result.found();
    fit = result.fit();
  }

  /** For a terminal: the verdict comes last, so that it stays in sight. */
  public View summary() {
    View view =
        new View()
            .heading(title())
            .text(whatWasRead())
            .text(whatWasFound())
            .table(machines(MOST_IN_A_SUMMARY))
            .table(flowTimes())
            .text(explained())
            .table(prediction())
            .text(result.assumptions().stream().map(line -> "Assumed: " + line).toList());
    return withVerdict(view).warningsOfTheResult(result.warnings());
  }

  public Report report(List<String> arguments) {
    View view =
        withVerdict(new View())
            .warnings(result.warnings())
            .text(explained())
            .chart("explainedBy", "What the simulated flow time is made of");
    view.heading("Simulated beside actual")
        .table(flowTimes())
        .chart("flowTimes", "Orders that take no longer than this, from first start to last end")
        .chart("workInProcess", "Orders in process")
        .text(
            "Both lines count only logged orders, so they start from none. The actual one also ends"
                + " at none, because an order that the log cuts ends with its last report.")
        .chart("busyShares", "Share of all time in which a machine works")
        .table(machines(Integer.MAX_VALUE))
        .text(
            "Busy is a share of all time, nights and weekends included. The queue is the mean"
                + " number of parts that wait for a machine. Parts in a wait that no queue explains"
                + " are not in it.");
    if (result.outOfSample() != null)
      view.heading("On orders that it had not seen")
          .text(
              "The later orders keep their arrivals and machines. Their times and waits are drawn"
                  + " from the earlier ones. The naive guess is each product's earlier mean.")
          .table(prediction());
    view.heading("What was found")
        .text(whatWasRead())
        .text(whatWasFound())
        .table(ownHours())
        .table(waits())
        .table(standIns())
        .table(rules());
    view.heading("What is assumed").text(result.assumptions());
    return Report.of(title(), view, Json.document(result), arguments);
  }

  private String title() {
    return "The shop in " + result.log();
  }

  private View withVerdict(View view) {
    return view.decision(result.verdict().text()).text(result.verdict().reasons());
  }

  private List<String> whatWasRead() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Used "
                    + Formats.count(result.rows().used())
                    + " of "
                    + Formats.counted(result.rows().read(), "row")
                    + ". From "
                    + Formats.text(result.from())
                    + " to "
                    + Formats.text(result.to())
                    + " they make "
                    + Formats.counted(found.operations(), "operation")
                    + " of "
                    + Formats.counted(found.orders(), "order")
                    + ", with "
                    + Formats.counted(found.products(), "product")
                    + ", "
                    + Formats.counted(found.routes(), "route")
                    + " and "
                    + Formats.counted(found.machines().size(), "work centre")
                    + "."));
    result
        .rows()
        .leftOut()
        .forEach(
            own ->
                lines.add(
                    "Left out, "
                        + own.cause()
                        + ": "
                        + Formats.counted(own.rows(), "row")
                        + ", such as "
                        + own.examples().get(0)
                        + "."));
    if (found.ordersKept() < found.orders())
      lines.add(
          "The scenario has room for the latest "
              + Formats.counted(found.ordersKept(), "order")
              + ", and the replay is of those.");
    return lines;
  }

  private List<String> whatWasFound() {
    List<String> lines = new ArrayList<>();
    if (found.hours() != null)
      lines.add(
          "The shop works "
              + found.hours()
              + (found.closed().isEmpty()
                  ? ""
                  : ", and was closed on "
                      + Names.list(found.closed().stream().map(LocalDate::toString).toList()))
              + ".");
    if (found.setupShare() > 0)
      lines.add("Setup is " + Formats.percent(found.setupShare()) + " of the work.");
    lines.add(dispatch());
    if (!found.releaseLeads().isEmpty())
      lines.add(
          "Orders of "
              + Names.list(found.releaseLeads().keySet())
              + " go in a fixed time before they are due. That is today's release_lead.");
    if (!found.standIns().isEmpty())
      lines.add(
          "Machines stand in for each other in "
              + Formats.counted(found.standIns().size(), "group")
              + (found.ordersChoose()
                  ? ", and each order takes the one that is free soonest."
                  : ". Logged orders keep the machines that they had, because that fits better."));
    List<String> cuts = new ArrayList<>();
    if (!found.cutAtStart().isEmpty())
      cuts.add(Formats.counted(found.cutAtStart().size(), "order") + " at its start");
    if (!found.cutAtEnd().isEmpty())
      cuts.add(Formats.counted(found.cutAtEnd().size(), "order") + " at its end");
    if (!cuts.isEmpty()) lines.add("The log likely cuts " + String.join(", and ", cuts) + ".");
    return lines;
  }

  private String dispatch() {
    LearnResult.Dispatch dispatch = found.dispatch();
    if (dispatch.choices() == 0)
      return "No machine had a choice of parts, so they are taken "
          + Phrases.rule(dispatch.rule())
          + ".";
    return (dispatch.clear()
            ? "Machines take parts "
            : "No rule explains the sequence well. The model takes parts ")
        + Phrases.rule(dispatch.rule())
        + ". That gets "
        + Formats.percent(dispatch.explained().get(dispatch.rule()))
        + " of "
        + Formats.counted(dispatch.choices(), "choice")
        + " right, and chance "
        + Formats.percent(dispatch.byChance())
        + ".";
  }

  private String explained() {
    Fit.Shares shares = fit.explainedBy();
    return "Queues explain "
        + Formats.percent(shares.queues())
        + " of the flow time, and that is the part that release can change. Work takes "
        + Formats.percent(shares.work())
        + ", and "
        + Formats.percent(shares.given())
        + " is waits that the model takes as given"
        + (found.waits().isEmpty() || shares.given() < 0.01
            ? "."
            : ", most of all before " + found.waits().get(0).before() + ".");
  }

  private Grid flowTimes() {
    Grid grid =
        Grid.of(
            "Flow time in " + fit.unit() + "s, from first start to last end",
            "flow time",
            "actual",
            "simulated",
            "error");
    BiConsumer<String, Fit.Pair> row =
        (name, pair) ->
            grid.add(name, time(pair.actual()), time(pair.simulated()), signed(pair.error()));
    row.accept("mean", fit.meanFlowTime());
    row.accept("median", fit.medianFlowTime());
    fit.flowTime().stream()
        .filter(own -> own.share() == 0.1 || own.share() == 0.9)
        .forEach(
            own ->
                row.accept(
                    Math.round(100 * own.share()) + "% of orders within",
                    new Fit.Pair(own.actual(), own.simulated())));
    return grid;
  }

  private Grid machines(int most) {
    Map<String, LearnResult.OfMachine> byName =
        found.machines().stream().collect(toMap(LearnResult.OfMachine::machine, own -> own));
    Grid grid =
        Grid.of(
            fit.machines().size() > most
                ? "The " + most + " busiest work centres"
                : "Work centres, the busiest first",
            "machine",
            "count",
            "busy",
            "simulated busy",
            "queue",
            "simulated queue");
    for (Fit.OfMachine own : fit.machines().stream().limit(most).toList()) {
      LearnResult.OfMachine learned = requireNonNull(byName.get(own.machine()));
      grid.add(
          own.machine(),
          learned.count(),
          Formats.percent(own.busy().actual()),
          Formats.percent(own.busy().simulated()),
          Formats.fixed(own.queue().actual(), 2),
          Formats.fixed(own.queue().simulated(), 2));
    }
    return grid;
  }

  private Grid ownHours() {
    Grid grid = Grid.of("Work centres with hours of their own", "machine", "hours");
    found.machines().stream()
        .filter(own -> own.hours() != null)
        .forEach(own -> grid.add(own.machine(), own.hours()));
    return grid;
  }

  private Grid prediction() {
    LearnResult.Prediction test = result.outOfSample();
    if (test == null) return Grid.of("");
    Grid grid =
        Grid.of(
            "Learned until "
                + Formats.text(test.until())
                + ", and tested on "
                + Formats.counted(test.orders(), "later order")
                + ", in "
                + fit.unit()
                + "s",
            "flow time",
            "mean",
            "error of the mean",
            "mean error per order");
    grid.add("actual", time(test.actualMean()), null, null);
    grid.add(
        "model",
        time(test.model().mean()),
        signed(test.model().errorOfMean()),
        time(test.model().meanAbsoluteError()));
    grid.add(
        "naive guess",
        time(test.naive().mean()),
        signed(test.naive().errorOfMean()),
        time(test.naive().meanAbsoluteError()));
    return grid;
  }

  private Grid waits() {
    Grid grid =
        Grid.of(
            "Waits that no queue explains, in working " + result.timeUnit() + "s",
            "before",
            "mean wait",
            "share of all waits");
    found.waits().stream()
        .limit(MOST_IN_A_SUMMARY)
        .forEach(
            own -> grid.add(own.before(), Formats.brief(own.mean()), Formats.percent(own.share())));
    return grid;
  }

  private Grid standIns() {
    Grid grid = Grid.of("Machines that stand in for each other", "machines", "for");
    found
        .standIns()
        .forEach(own -> grid.add(String.join("; ", own.machines()), Names.list(own.products())));
    return grid;
  }

  private Grid rules() {
    Grid grid = Grid.of("How often each rule picks the part that was started", "rule", "right");
    found.dispatch().explained().forEach((rule, share) -> grid.add(rule, Formats.percent(share)));
    return grid;
  }

  private String time(double time) {
    return Formats.fixed(time, Math.max(0, Formats.decimalsFor(fit.meanFlowTime().actual()) - 1));
  }

  private static String signed(double share) {
    return (share >= 0.0005 ? "+" : "") + Formats.percent(share);
  }
}
