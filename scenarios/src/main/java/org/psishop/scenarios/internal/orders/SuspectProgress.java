package org.psishop.scenarios.internal.orders;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.WorkingTime;

/** Warns where the open orders are probably not as the floor is now. */
public final class SuspectProgress {
  private static final Pattern DAY_IN_A_NAME =
      Pattern.compile("(?<!\\d)(20\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?!\\d)");

  /** A long weekend, after which an export is old. */
  private static final int DAYS_AFTER_AN_EXPORT = 4;

  /** A file that is only dated by the latest thing that happened in it gets longer. */
  private static final int DAYS_AFTER_A_FACT = 10;

  private static final int FEWEST_FACTS = 10;

  /** An operation has run too long after this many times its planned time, and a working day. */
  private static final double OVERRUN = 3;

  private SuspectProgress() {}

  public static Optional<LocalDate> dayInName(String file) {
    Matcher day = DAY_IN_A_NAME.matcher(Source.stemOf(file));
    try {
      return day.find()
          ? Optional.of(
              LocalDate.of(
                  Integer.parseInt(day.group(1)),
                  Integer.parseInt(day.group(2)),
                  Integer.parseInt(day.group(3))))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The day of the export is the one under as_of or in the file's name, if either gives one. */
  public static void warnOfAge(Table table, Optional<LocalDate> asOf, OpenOrders open) {
    LocalDateTime now = open.date();
    if (now == null) return;
    Optional<LocalDate> exported = asOf.or(() -> dayInName(table.file()));
    double[] facts =
        open.orders().stream()
            .flatMap(
                own ->
                    Stream.of(
                        own.order().arrival(), own.started(), own.reached(), own.releasedAt()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .filter(time -> time > 0 && time <= open.now())
            .sorted()
            .toArray();
    if (exported.isEmpty() && facts.length < FEWEST_FACTS) return;
    LocalDate day =
        exported.orElseGet(
            () -> open.shop().calendar().dateStarting(facts[facts.length - 1]).toLocalDate());
    long age = ChronoUnit.DAYS.between(day, now.toLocalDate());
    if (age > (exported.isPresent() ? DAYS_AFTER_AN_EXPORT : DAYS_AFTER_A_FACT))
      table.warning(
          "this looks like an old export: "
              + (exported.isPresent() ? "it is of " : "the latest thing in it happened on ")
              + day
              + ", "
              + age
              + " days ago. All that was done since is planned again, so export anew");
  }

  public static void warnOfOverruns(Table table, OpenOrders open) {
    ShopCalendar calendar = open.shop().calendar();
    if (calendar.unit() == Unit.PERIOD) return;
    double day = WorkingTime.of(calendar).day();
    Function<Order, List<Operation>> routes = open.shop().routes();
    List<String> overrun = new ArrayList<>();
    for (OpenOrder own : open.orders()) {
      List<Operation> route = routes.apply(own.order());
      if (own.stepsDone() >= route.size()) continue;
      Operation step = route.get(own.stepsDone());
      double running = own.runningAt(open.now());
      if (running > OVERRUN * (step.duration(own.order().quantity()) + step.waitAfter()) + day)
        overrun.add(
            own.order().id()
                + " ("
                + Formats.counted(Math.round(running / day), "working day")
                + ")");
    }
    if (!overrun.isEmpty())
      table.warning(
          "an operation has run far longer than planned for "
              + Names.list(overrun)
              + ". It is planned as nearly done; if a report is missing or the work has stopped,"
              + " correct the order");
  }
}
