package org.psishop.internal.files;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.internal.table.BadValue;
import org.psishop.internal.table.Bound;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Findings;
import org.psishop.internal.table.Names;
import org.psishop.internal.table.Row;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;

/** Reads how far each open order has got, from the released and step columns. */
final class OpenOrdersTable {
  private static final Set<String> YES = Set.of("yes", "y", "true", "x", "released", "ja", "wahr");
  private static final Set<String> NO = Set.of("no", "n", "false", "", "nein", "falsch");
  private static final Set<String> FINISHED = Set.of("done", "finished", "complete", "completed");

  private OpenOrdersTable() {}

  static OpenOrders read(ShopTables tables, String now, Findings findings) {
    if (tables.orders.isEmpty()) findings.throwIfAny();
    OrdersTable orders = tables.orders.orElseThrow();
    OrderTimes.Time moment =
        findings.attempt(() -> moment(now, orders)).orElse(new OrderTimes.Time(0, null));
    Optional<LocalDate> today =
        Optional.ofNullable(moment.date()).map(date -> date.at().toLocalDate());
    boolean flags = usesFlags(orders);
    List<Boolean> released =
        orders.entries.stream().map(entry -> isReleased(entry.row(), orders, flags)).toList();
    List<Integer> done =
        IntStream.range(0, released.size())
            .mapToObj(i -> stepsDone(orders.entries.get(i), released.get(i), tables.routes))
            .toList();
    List<OrderTimes.Time> started =
        orders.entries.stream()
            .map(
                entry -> requireNonNullElse(orders.times.read(entry.row(), Column.STARTED), moment))
            .toList();
    Shop shop =
        tables.shop(
            Stream.concat(today.stream(), orders.firstDay().stream())
                .min(Comparator.naturalOrder()));
    List<Order> open = orders.on(shop.calendar());
    ToDoubleFunction<OrderTimes.Time> onClock =
        time -> OrderTimes.onClock(time, shop.calendar(), false);
    return new OpenOrders(
        shop,
        requireNonNullElse(tables.today(), Policy.onArrival(shop.products().size())),
        today.isPresent(),
        onClock.applyAsDouble(moment),
        IntStream.range(0, open.size())
            .mapToObj(
                i ->
                    new OpenOrders.Open(
                        open.get(i),
                        released.get(i),
                        done.get(i),
                        Math.max(
                            0,
                            onClock.applyAsDouble(moment) - onClock.applyAsDouble(started.get(i)))))
            .toList());
  }

  private static OrderTimes.Time moment(String now, OrdersTable orders) {
    try {
      if (orders.times.dated || (orders.entries.isEmpty() && OrderTimes.isDate(now)))
        return new OrderTimes.Time(0, orders.times.date(now.strip()));
      if (!now.matches("\\d{1,9}(\\.\\d+)?"))
        throw new BadValue("is not a number such as 120.5, and the orders have numbers for times");
      return new OrderTimes.Time(Double.parseDouble(now), null);
    } catch (BadValue e) {
      throw new InputException("--now", Names.quoted(now) + " " + e.getMessage());
    }
  }

  /**
   * A 0 is "no" in a full column of 0 and 1. Where other cells are blank or hold other times, it is
   * a release at time 0.
   */
  private static boolean usesFlags(OrdersTable orders) {
    boolean zeroOrOne = orders.table.texts(Column.RELEASED).allMatch(text -> text.matches("[01]"));
    boolean flags =
        orders.times.dated
            || (zeroOrOne && orders.table.texts(Column.RELEASED).count() == orders.entries.size());
    if (zeroOrOne
        && !orders.times.dated
        && orders.table.texts(Column.RELEASED).anyMatch("0"::equals)) {
      orders.table.note(
          "a 0 under released is read as "
              + (flags ? "no" : "a release at time 0")
              + "; write yes and no to be plain");
    }
    return flags;
  }

  private static boolean isReleased(Row row, OrdersTable orders, boolean flags) {
    if (!orders.table.has(Column.RELEASED)) return row.has(Column.STEP) || row.has(Column.STARTED);
    String word = Names.key(row.text(Column.RELEASED));
    if (flags && row.text(Column.RELEASED).matches("[01]")) return word.equals("1");
    if (YES.contains(word) || NO.contains(word)) return YES.contains(word);
    if (word.chars().noneMatch(Character::isDigit))
      row.reject(Column.RELEASED, "is not yes, no, or the time of release");
    else if (orders.times.dated) orders.times.read(row, Column.RELEASED);
    else if (!row.text(Column.RELEASED).matches("-?[\\d.,]+"))
      row.reject(Column.RELEASED, "is not yes, no, or the time of release");
    return true;
  }

  /** The step column names the operation that an order is at or waiting for. */
  private static int stepsDone(OrdersTable.Entry entry, boolean released, Routes routes) {
    Row row = entry.row();
    List<Routes.Step> working = routes.working(entry.product());
    if (!row.has(Column.STEP)) return 0;
    boolean finished = FINISHED.contains(Names.key(row.text(Column.STEP)));
    Double step = finished ? null : row.optional(Column.STEP, Bound.WHOLE);
    List<String> known =
        routes.all(entry.product()).stream().map(own -> String.valueOf(own.number())).toList();
    if (step != null
        && !known.contains(String.valueOf(step.intValue()))
        && (released || step > 0)) {
      row.reject(
          Column.STEP,
          "is not a step of "
              + Names.quoted(entry.product())
              + "; choose from "
              + Names.list(known)
              + ", or done");
    }
    int done =
        (int)
            working.stream()
                .filter(own -> finished || (step != null && own.number() < step))
                .count();
    if (done > 0 && !released)
      row.reject(Column.STEP, "is past the first step, but the order is not marked as released");
    return done;
  }
}
