package org.psishop.planning.internal.release;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.CalendarEntry;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderTerms;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/** Says in words what holds an open order back, other than the release rule or a queue. */
public final class Holdups {
  private final PlanCase planCase;
  private final OpenOrders open;

  /** By parent, its components that have steps left. */
  private final Map<Integer, List<String>> components = new HashMap<>();

  public Holdups(PlanCase planCase) {
    this.planCase = planCase;
    open = planCase.open();
    int[] parents = Floor.parentsOf(open.orders());
    Function<Order, List<Operation>> routes = open.shop().routes();
    for (int order = 0; order < parents.length; order++) {
      OpenOrder own = open.orders().get(order);
      if (parents[order] >= 0 && own.stepsDone() < routes.apply(own.order()).size())
        components.computeIfAbsent(parents[order], any -> new ArrayList<>()).add(own.order().id());
    }
  }

  /** Empty if nothing does. */
  public String of(int order) {
    OrderTerms terms = open.orders().get(order).terms();
    List<String> causes = new ArrayList<>();
    if (terms.onHold() && planCase.isHeldForGood(order)) causes.add("on hold");
    if (terms.lacksMaterialWithNoDate()) causes.add("material is missing, with no date");
    else if (terms.lacksMaterialAt(open.now()))
      causes.add(
          "waits for material until "
              + Formats.text(
                  new TimeCells(open.shop().calendar(), open.dated())
                      .starting(requireNonNull(terms.notBefore()))));
    List<String> own = components.get(order);
    if (own != null)
      causes.add(
          "waits for the " + (own.size() == 1 ? "component " : "components ") + Names.list(own));
    return causes.isEmpty() && planCase.changes().held().containsKey(order)
        ? "held"
        : String.join("; ", causes);
  }

  /**
   * The calendar's first entry that stops a work centre or one of its people between now and a
   * time, or empty.
   */
  public String stopAt(int centre, double until) {
    String name = open.shop().machines().get(centre).name();
    ShopCalendar clock = planCase.clock().calendar();
    Predicate<String> concerns =
        resource ->
            resource.isEmpty()
                || resource.equals(name)
                || resource.startsWith(name + " #")
                || open.shop().plant().people().stream()
                    .anyMatch(
                        person ->
                            person.name().equals(resource) && person.machines().contains(name));
    return open.shop().plant().calendar().stream()
        .filter(
            entry ->
                open.dated()
                    && entry.kind() == CalendarEntry.Kind.DOWN
                    && concerns.test(entry.resource())
                    && clock.timeAt(entry.to()) > open.now()
                    && clock.timeAt(entry.from()) < until)
        .min(Comparator.comparing(CalendarEntry::from))
        .map(
            entry ->
                (entry.resource().isEmpty() ? "the shop" : entry.resource())
                    + " is out until "
                    + Formats.text(planCase.clock().starting(clock.timeAt(entry.to())))
                    + (entry.note().isEmpty() ? "" : " (" + entry.note() + ")"))
        .orElse("");
  }
}
