package org.psishop.scenarios.internal.routes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/**
 * Sorts a routing's rows by their step numbers. Where the numbers do not decide, the order in the
 * file does.
 */
public final class StepNumbers {
  public static final int NONE = -1;

  /** "OP10", "Op. 20" or "0030 Milling". */
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)(?:(?:op|opr|operation|step|ag|afo)[ .-]*)?(\\d{1,9})(?: +-? *\\p{L}.*)?");

  private final Table table;
  private final boolean hasNumbers;

  public StepNumbers(Table table) {
    this.table = table;
    long numbers = table.texts(ShopColumn.STEP).filter(StepNumbers::looksLikeNumber).count();
    hasNumbers = numbers > 0 && 2 * numbers >= table.texts(ShopColumn.STEP).count();
  }

  /** The number in a cell, which is empty after an error. */
  public static Optional<Integer> parse(Row row) {
    Matcher labelled = LABELLED.matcher(row.text(ShopColumn.STEP));
    if (labelled.matches()) return Optional.of(Integer.parseInt(labelled.group(1)));
    return Optional.ofNullable(row.optional(ShopColumn.STEP, NumberRange.WHOLE))
        .map(Double::intValue);
  }

  public static boolean looksLikeNumber(String text) {
    return LABELLED.matcher(text).matches() || text.matches("[-+]?[\\d., ]+");
  }

  public int of(Row row) {
    return hasNumbers && row.has(ShopColumn.STEP) ? parse(row).orElse(NONE) : NONE;
  }

  void addInOrder(Map<Routes.Owner, List<Routes.Step>> byOwner, Routes routes) {
    boolean noneAreNumbered = byOwner.values().stream().allMatch(StepNumbers::areAllEqual);
    byOwner.forEach(
        (owner, steps) -> {
          if (!areAllEqual(steps)) steps.forEach(step -> step.row().require(ShopColumn.STEP));
          if (steps.get(0).written() != NONE && distinct(steps) == steps.size()) {
            routes.addRouting(owner, steps, true);
          } else {
            checkIsOneRouting(owner, steps);
            // Odoo numbers all operations alike until someone reorders them.
            if (steps.size() > 1)
              report(
                  owner,
                  steps,
                  noneAreNumbered || (areAllEqual(steps) && ErpSystem.of(table).isKnown()));
            routes.addRouting(owner, renumbered(steps), false);
          }
        });
  }

  /** Two versions of a routing, run one after the other, would double the work. */
  private void checkIsOneRouting(Routes.Owner owner, List<Routes.Step> steps) {
    Row first = steps.get(0).row();
    for (IgnoredColumn column : table.ignored()) {
      if (!column.isAbout("version")) continue;
      Optional<Row> other =
          steps.stream()
              .map(Routes.Step::row)
              .filter(row -> !row.text(column).equals(first.text(column)))
              .filter(row -> !row.text(column).isEmpty())
              .findFirst();
      if (other.isEmpty()) continue;
      other
          .get()
          .error(
              ShopColumn.PRODUCT,
              owner.quoted()
                  + " has a second routing here, going by "
                  + Names.quoted(column.header())
                  + "; keep the one that is in use");
      return;
    }
    Map<Integer, Routes.Step> seen = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      Routes.Step step = steps.get(i);
      Routes.Step earlier = seen.put(step.written(), step);
      if (earlier == null || step.written() == NONE) continue;
      boolean startsAgain = steps.get(i - 1).written() != step.written();
      if (startsAgain || earlier.operation().equals(step.operation()))
        step.row()
            .reject(
                ShopColumn.STEP,
                "is a duplicate of row "
                    + earlier.row().number()
                    + "; give each step once, and each product one routing");
    }
  }

  private void report(Routes.Owner owner, List<Routes.Step> steps, boolean noneAreNumbered) {
    if (noneAreNumbered) {
      table.note("no step numbers tell the order, so operations run in the order of their rows");
      if (repeatsItself(steps))
        steps
            .get(steps.size() / 2)
            .row()
            .warning(
                "repeated routing",
                () ->
                    "the machines of "
                        + owner.quoted()
                        + " repeat from here on, and all rows are run; if this is a second"
                        + " routing, remove it");
      return;
    }
    IntStream.range(1, steps.size())
        .filter(i -> steps.get(i).written() == steps.get(i - 1).written())
        .forEach(
            i ->
                steps
                    .get(i)
                    .row()
                    .warning(
                        "equal steps",
                        () ->
                            "this step of "
                                + owner.quoted()
                                + " has no number of its own, so it runs after the row above, and"
                                + " not as an alternative to it; for that, write yes in a column"
                                + " alternative"));
  }

  private static boolean repeatsItself(List<Routes.Step> steps) {
    List<String> machines = steps.stream().map(step -> step.operation().machine()).toList();
    int half = machines.size() / 2;
    return machines.subList(0, half).equals(machines.subList(half, machines.size()));
  }

  private static List<Routes.Step> renumbered(List<Routes.Step> steps) {
    List<Routes.Step> sorted =
        steps.stream().sorted(Comparator.comparingInt(Routes.Step::written)).toList();
    return IntStream.range(0, sorted.size())
        .mapToObj(
            i -> {
              Routes.Step step = sorted.get(i);
              int written = step.written() == NONE ? i + 1 : step.written();
              return new Routes.Step(
                  i + 1, written, step.operation(), step.row(), step.column(), step.alternatives());
            })
        .toList();
  }

  private static boolean areAllEqual(List<Routes.Step> steps) {
    return distinct(steps) == 1;
  }

  private static long distinct(List<Routes.Step> steps) {
    return steps.stream().map(Routes.Step::written).distinct().count();
  }
}
