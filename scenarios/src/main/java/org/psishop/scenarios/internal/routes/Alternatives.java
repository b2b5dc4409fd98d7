package org.psishop.scenarios.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/** Joins the routing rows that are marked as alternatives to the step with the same number. */
final class Alternatives {
  private final boolean marksRows;
  private final boolean numbersVersions;

  Alternatives(Table table, int rows) {
    // Some systems number the versions of a routing under this header.
    List<String> cells = table.texts(ShopColumn.ALTERNATIVE).toList();
    numbersVersions =
        !cells.isEmpty()
            && cells.size() == rows
            && cells.stream().allMatch(cell -> cell.matches("0*[1-9]\\d*|[A-E]"));
    if (numbersVersions)
      table.note(
          Names.quoted(table.headingOf(ShopColumn.ALTERNATIVE))
              + " has a number or letter in every row, and is ignored; write yes to mark an"
              + " alternative machine");
    marksRows = !cells.isEmpty() && !numbersVersions;
  }

  /** The rows of one route as its steps. */
  List<Routes.Step> joined(List<Routes.Step> rows) {
    if (numbersVersions) checkIsOneVersion(rows);
    if (!marksRows) return rows;
    List<Routes.Step> steps = new ArrayList<>();
    Map<Integer, List<Routes.Step>> marked = new LinkedHashMap<>();
    for (Routes.Step row : rows) {
      if (!isMarked(row.row())) steps.add(row);
      else if (row.written() != StepNumbers.NONE)
        marked.computeIfAbsent(row.written(), key -> new ArrayList<>()).add(row);
      else
        row.row()
            .error(
                ShopColumn.ALTERNATIVE,
                "an alternative needs the number of its step, in a step column");
    }
    marked.forEach((number, others) -> join(number, others, steps));
    return steps;
  }

  /** Two versions, run one after the other, would double the work. */
  private static void checkIsOneVersion(List<Routes.Step> rows) {
    Row first = rows.get(0).row();
    rows.stream()
        .map(Routes.Step::row)
        .filter(row -> !row.text(ShopColumn.ALTERNATIVE).equals(first.text(ShopColumn.ALTERNATIVE)))
        .findFirst()
        .ifPresent(
            row ->
                row.reject(
                    ShopColumn.ALTERNATIVE,
                    "differs from row "
                        + first.number()
                        + " of this route; keep one version of a routing, or write yes for an"
                        + " alternative machine and leave the others blank"));
  }

  private static void join(int number, List<Routes.Step> others, List<Routes.Step> steps) {
    int[] places =
        IntStream.range(0, steps.size()).filter(i -> steps.get(i).written() == number).toArray();
    Row first = others.get(0).row();
    if (places.length > 1) {
      first.error(
          ShopColumn.ALTERNATIVE,
          "rows "
              + steps.get(places[0]).row().number()
              + " and "
              + steps.get(places[1]).row().number()
              + " are both step "
              + number
              + ", so it is not clear which this replaces; give each its own number");
    } else if (places.length == 1) {
      steps.set(
          places[0],
          stepOf(Stream.concat(Stream.of(steps.get(places[0])), others.stream()).toList()));
    } else {
      if (others.size() == 1)
        first.error(
            ShopColumn.ALTERNATIVE,
            "this is an alternative to step "
                + number
                + ", but the route has no other row with that number");
      steps.add(stepOf(others));
    }
  }

  /** The order of the rows decides ties, whichever of them is not marked. */
  private static Routes.Step stepOf(List<Routes.Step> choices) {
    List<Routes.Step> listed =
        choices.stream().sorted(Comparator.comparingInt(step -> step.row().number())).toList();
    List<Routes.Step> usable = new ArrayList<>();
    for (Routes.Step choice : listed) {
      Optional<Routes.Step> twin =
          usable.stream()
              .filter(other -> other.operation().machine().equals(choice.operation().machine()))
              .findFirst();
      if (choice.operation().isOutside() && listed.size() > 1)
        choice
            .row()
            .error(
                ShopColumn.MACHINE,
                "is empty, but an outside step cannot have or be an alternative");
      else if (twin.isPresent())
        choice
            .row()
            .reject(
                ShopColumn.MACHINE,
                "already does this step, in row "
                    + twin.get().row().number()
                    + "; an alternative needs another machine");
      else if (choice.operation().duration(1) == 0
          && listed.stream().anyMatch(other -> other.operation().duration(1) > 0))
        choice
            .row()
            .error(
                ShopColumn.TIME,
                "is 0, so parts would take this way and skip the step; give the time, or remove the"
                    + " row");
      else usable.add(choice);
    }
    return usable.isEmpty()
        ? listed.get(0)
        : usable.get(0).withAlternatives(usable.subList(1, usable.size()));
  }

  private static boolean isMarked(Row row) {
    Optional<Boolean> marked = YesNoCells.of(row.text(ShopColumn.ALTERNATIVE));
    if (marked.isEmpty())
      row.reject(
          ShopColumn.ALTERNATIVE,
          "is not yes or no; give an alternative machine a row of its own, with yes here");
    return marked.orElse(false);
  }
}
