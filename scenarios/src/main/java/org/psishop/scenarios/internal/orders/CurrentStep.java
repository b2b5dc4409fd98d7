package org.psishop.scenarios.internal.orders;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.routes.StepNumbers;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;

/** Finds the operation that an open order is at or waiting for, by its number or its name. */
public final class CurrentStep {
  private CurrentStep() {}

  /** How many of the route's operations lie before it. A step that is not known is an error. */
  public static int stepsBefore(Row row, Routes.Owner owner, Routes routes) {
    String text = row.text(ShopColumn.STEP);
    if (text.isEmpty()) return 0;
    List<Routes.Step> working = routes.working(owner);
    if (OrderStatus.of(text) == OrderStatus.FINISHED) return working.size();
    List<Routes.Step> all = routes.all(owner);
    Optional<Integer> number =
        StepNumbers.looksLikeNumber(text) ? StepNumbers.parse(row) : Optional.empty();
    Predicate<Routes.Step> isMeant =
        step -> number.map(own -> own == step.written()).orElseGet(() -> isNamed(step, text));
    List<Routes.Step> meant = all.stream().filter(isMeant).toList();
    if (meant.isEmpty()) {
      // Systems write 0 for an order that has not begun.
      if (!number.equals(Optional.of(0))) reject(row, owner, all);
      return 0;
    }
    if (meant.size() > 1)
      row.warning(
          "which step",
          () -> Names.quoted(text) + " is more than one step of the route, and the first is taken");
    return (int) working.stream().filter(step -> step.number() < meant.get(0).number()).count();
  }

  private static boolean isNamed(Routes.Step step, String text) {
    return step.choices().anyMatch(choice -> text.equalsIgnoreCase(choice.operation().machine()))
        || text.equalsIgnoreCase(step.row().text(ShopColumn.STEP))
        || text.equalsIgnoreCase(step.row().text(ShopColumn.OPERATION_NAME));
  }

  private static void reject(Row row, Routes.Owner owner, List<Routes.Step> all) {
    row.reject(
        ShopColumn.STEP,
        "is not a step of "
            + owner.quoted()
            + "; choose from "
            + Names.list(
                all.stream().map(step -> String.valueOf(step.written())).distinct().toList())
            + ", or done");
  }
}
